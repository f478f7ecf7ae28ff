/** Calls that come and go: the simulator, its result and its report. */
@NullMarked
package org.waveplan.problem.dynamic;

import org.jspecify.annotations.NullMarked;
