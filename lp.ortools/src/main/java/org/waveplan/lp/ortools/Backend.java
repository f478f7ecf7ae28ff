package org.waveplan.lp.ortools;

import org.waveplan.api.lp.Limits;
import org.waveplan.api.lp.LinearProgram;

/** The solvers inside OR-Tools. {@link #suitedTo} picks among three; the others are here to be measured against them. */
public enum Backend {
    /** Google's simplex method, the fastest on small linear programs. */
    GLOP("GLOP"),
    /** HiGHS's interior-point method with crossover, the fastest on large ones. */
    HIGHS("HIGHS_LP"),
    /** Branch and cut. Unlike HiGHS here, it can be interrupted and reports its bound. */
    SCIP("SCIP"),
    /** COIN-OR's simplex method. */
    CLP("CLP"),
    /** A first-order method, less accurate than the others. */
    PDLP("PDLP");

    /** On flow programs, the simplex method falls behind the interior-point method at about this many variables. */
    private static final int MAX_SIMPLEX_VARIABLES = 1500;

    final String solverId;

    Backend(String solverId) {
        this.solverId = solverId;
    }

    static Backend suitedTo(LinearProgram program) {
        if (program.variables().stream().anyMatch(LinearProgram.Variable::integer)) {
            return SCIP;
        }
        return isSmall(program) ? GLOP : HIGHS;
    }

    static boolean isSmall(LinearProgram program) {
        return program.variables().size() <= MAX_SIMPLEX_VARIABLES;
    }

    /** OR-Tools 9.15 returns HiGHS's row activities in place of its duals. */
    boolean givesDuals() {
        return this != SCIP && this != HIGHS;
    }

    String options(Limits limits) {
        return switch (this) {
            // Silence comes first: HiGHS prints its banner on stdout as soon as anything else happens.
            case HIGHS -> "output_flag=false\nsolver=ipm\nthreads=1";
            // Left to itself, SCIP would take Ctrl-C away from the program.
            case SCIP ->
                "misc/catchctrlc = FALSE\nlimits/totalnodes = " + limits.nodes() + "\nrandomization/randomseedshift = "
                        + Math.floorMod(limits.seed(), Short.MAX_VALUE);
            case GLOP, CLP, PDLP -> "";
        };
    }
}
