/** Solvers that design a backbone of cross-connects. */
@NullMarked
package org.waveplan.solver.mplambdas;

import org.jspecify.annotations.NullMarked;
