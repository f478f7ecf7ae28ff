package org.waveplan.engine.plugin;

import java.util.Locale;
import org.waveplan.api.Evaluator;
import org.waveplan.api.Solver;
import org.waveplan.api.format.Format;
import org.waveplan.api.problem.ProblemKind;

/** A kind of service that users choose by name, known by its interface. */
public record Kind(String serviceInterface) {
    public static final Kind SOLVER = of(Solver.class);
    public static final Kind EVALUATOR = of(Evaluator.class);
    public static final Kind FORMAT = of(Format.class);
    public static final Kind PROBLEM = of(ProblemKind.class);

    /** The problem whose solvers every run may call on, through {@link Run#light}. */
    public static final String STRATEGY_PROBLEM = "rwa";

    public static Kind of(Class<?> type) {
        return new Kind(type.getName());
    }

    /** Returns the word for it in options and result files, as in {@code solver}. */
    public String word() {
        return serviceInterface.substring(serviceInterface.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    }

    String noun(String problem) {
        if (equals(SOLVER) && problem.equals(STRATEGY_PROBLEM)) {
            return "RWA strategy";
        }
        return equals(PROBLEM) ? "problem" : word().endsWith("command") ? "command" : word();
    }
}
