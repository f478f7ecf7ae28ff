/** The commands that work on result files. */
@NullMarked
package org.waveplan.console.results;

import org.jspecify.annotations.NullMarked;
