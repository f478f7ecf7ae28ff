package org.waveplan.engine.result;

import org.waveplan.api.json.JsonObject;
import org.waveplan.api.json.JsonValue;
import org.waveplan.api.problem.ProblemKind;
import org.waveplan.api.problem.Result;
import org.waveplan.model.InvalidDesignException;
import org.waveplan.model.Problem;

/** The top level of the result file. Reading recomputes all that the file claims. */
public final class ResultLayout {
    static final String FORMAT = "waveplan-result";
    static final int VERSION = 1;

    private ResultLayout() {}

    public static <P extends Problem<D>, D> JsonObject write(ProblemKind<P, D> kind, Result<P, D> result) {
        JsonObject file = new JsonObject()
                .put("format", FORMAT)
                .put("formatVersion", VERSION)
                .put("problem", result.problem().kind())
                .put("status", result.status())
                .put("objective", result.objective())
                .put("lowerBound", result.lowerBound())
                .put("instance", kind.layout().instance(result))
                .put("solution", kind.layout().solution(result));
        return BoundLayout.put(file, result.bound()).put("run", RunLayout.write(result.run()));
    }

    static <P extends Problem<D>, D> Result<P, D> read(ProblemKind<P, D> kind, JsonValue file) {
        double objective = file.get("objective").number();
        double lowerBound = file.get("lowerBound").number();
        String status = file.get("status").text();
        Result<P, D> design = kind.layout().read(file.get("instance"), file.get("solution"));
        if (!(Math.abs(design.objective() - objective) <= Result.OPTIMAL_GAP * design.objective())) {
            throw new InvalidDesignException(
                    "the design's objective is " + design.objective() + ", and the file says " + objective);
        }
        if (lowerBound > design.objective() * (1 + Result.OPTIMAL_GAP)) {
            throw new InvalidDesignException(
                    "the lower bound " + lowerBound + " is above the objective " + design.objective());
        }
        Result<P, D> result = design.withBound(
                        BoundLayout.read(file, certificate -> kind.provenBy(design.problem(), certificate)))
                .withRun(RunLayout.read(file.get("run")));
        if (!status.equals("feasible") && !status.equals(result.status())) {
            throw new InvalidDesignException("the status is '" + status + "', but a lower bound of " + lowerBound
                    + " and an objective of " + objective + " make it " + result.status());
        }
        return result;
    }
}
