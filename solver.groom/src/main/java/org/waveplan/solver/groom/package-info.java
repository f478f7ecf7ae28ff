/** Solvers for the fewest lightpaths. */
@NullMarked
package org.waveplan.solver.groom;

import org.jspecify.annotations.NullMarked;
