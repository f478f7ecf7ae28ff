/** The genetic algorithms for the logical topology: {@code ga} and {@code ga-flow}. */
@NullMarked
package org.waveplan.solver.ga.topology;

import org.jspecify.annotations.NullMarked;
