/** The genetic algorithm of Xin, Rouskas and Perros. */
@NullMarked
package org.waveplan.solver.mplambdas.ga;

import org.jspecify.annotations.NullMarked;
