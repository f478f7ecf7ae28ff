/** The method of Gazen and Ersoy, "Optimization of Logically Rearrangeable Multihop Lightwave Networks with Genetic Algorithms", in which only the links evolve. */
@NullMarked
package org.waveplan.solver.ga.topology.links;

import org.jspecify.annotations.NullMarked;
