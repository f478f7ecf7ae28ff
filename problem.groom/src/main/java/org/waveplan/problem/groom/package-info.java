/** The fewest lightpaths for real traffic: the command, its result and its report. */
@NullMarked
package org.waveplan.problem.groom;

import org.jspecify.annotations.NullMarked;
