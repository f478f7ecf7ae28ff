/** What all solving commands share: options, progress and the summary; and the commands that control jobs. */
@NullMarked
package org.waveplan.console.solve;

import org.jspecify.annotations.NullMarked;
