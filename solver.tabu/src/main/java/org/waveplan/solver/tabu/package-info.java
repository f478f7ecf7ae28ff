/** Assignment and tabu search for the logical topology. */
@NullMarked
package org.waveplan.solver.tabu;

import org.jspecify.annotations.NullMarked;
