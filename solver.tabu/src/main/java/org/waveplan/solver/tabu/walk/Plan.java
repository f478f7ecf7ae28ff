package org.waveplan.solver.tabu.walk;

import org.waveplan.solver.tabu.start.Starter;

/**
 * One of the paper's strategies, with its settings.
 *
 * @param first builds the first topology, unless the run has a start
 * @param again builds the topology of each restart
 * @param candidates moves evaluated in an iteration, the paper's K
 * @param tenure iterations that a move stays tabu, to which 1 to 4 are added at random: its tabu_size and δ
 * @param iterations from each start, its max_iter
 * @param restarts from the long-term memory, unless steps or a time are given
 */
public record Plan(
        Starter first, Starter again, Neighbourhood moves, int candidates, int tenure, int iterations, int restarts) {}
