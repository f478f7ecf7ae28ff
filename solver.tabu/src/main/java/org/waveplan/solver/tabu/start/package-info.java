/** Starting topologies that maximise one-hop traffic: the linear and the quadratic assignment problem. */
@NullMarked
package org.waveplan.solver.tabu.start;

import org.jspecify.annotations.NullMarked;
