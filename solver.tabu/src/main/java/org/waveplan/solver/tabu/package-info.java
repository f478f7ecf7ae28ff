/** The methods of Skorin-Kapov and Labourdette, "On Throughput Optimization in Optical Networks With Regular and Arbitrary Topologies". */
@NullMarked
package org.waveplan.solver.tabu;

import org.jspecify.annotations.NullMarked;
