/** The method of Develekos and Douligeris, "Optimizing Interconnections in Multihop Lightwave Networks: An Approach Using Genetic Algorithms", in which links and flows evolve together. */
@NullMarked
package org.waveplan.solver.ga.topology.flows;

import org.jspecify.annotations.NullMarked;
