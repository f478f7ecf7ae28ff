/** Solvers for spectrum planning. */
@NullMarked
package org.waveplan.solver.spectrum;

import org.jspecify.annotations.NullMarked;
