package org.waveplan.solver.tabu;

import org.waveplan.model.BadInputException;
import org.waveplan.model.topology.TopologyProblem;
import org.waveplan.search.topology.rewire.OldLinks;
import org.waveplan.solver.tabu.walk.Neighbourhood;

/** What the solvers have in common. The defaults are the paper's settings for 8 nodes. */
final class Common {
    static final int CANDIDATES = 8;
    static final String CANDIDATES_TEXT = "Moves evaluated in an iteration";
    static final int TENURE = 2;
    static final String TENURE_TEXT = "Iterations that a move stays tabu, before 1 to 4 are added at random";
    static final int ITERATIONS = 30;
    static final String ITERATIONS_TEXT = "Iterations from each start";
    static final int RESTARTS = 9;
    static final String RESTARTS_TEXT = "Restarts from the long-term memory, unless steps or a time are given";

    private Common() {}

    /** Returns the branch exchange, except at degree 1, where each one would cut the ring in two. */
    static Neighbourhood arbitraryMoves(TopologyProblem problem) {
        return problem.degree() == 1 ? Neighbourhood.STATION_EXCHANGE : Neighbourhood.BRANCH_EXCHANGE;
    }

    static void refuseRetuningLimit(TopologyProblem problem, String solver) {
        if (new OldLinks(problem).limiting()) {
            throw new BadInputException("the solver " + solver + " builds its topology afresh and cannot keep within"
                    + " --max-changes; choose the solver tabu or auto");
        }
    }
}
