/** Genetic algorithms for the logical topology. */
@NullMarked
package org.waveplan.solver.ga.topology;

import org.jspecify.annotations.NullMarked;
