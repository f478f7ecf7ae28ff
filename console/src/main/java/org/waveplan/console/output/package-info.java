/** The files that commands write, none of which may replace an input. */
@NullMarked
package org.waveplan.console.output;

import org.jspecify.annotations.NullMarked;
