package org.waveplan.result;

import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import org.waveplan.model.InvalidDesignException;
import org.waveplan.model.Problem;
import org.waveplan.model.backbone.BackboneProblem;
import org.waveplan.model.converters.ConverterProblem;
import org.waveplan.model.rwa.RwaProblem;
import org.waveplan.model.topology.Topology;
import org.waveplan.model.topology.TopologyProblem;

/** The top level of the result file. Reading recomputes all that the file claims. */
final class ResultLayout {
    static final String FORMAT = "waveplan-result";
    static final int VERSION = 1;

    private static final Map<String, Layout<?, ?>> LAYOUTS = Map.of(
            TopologyProblem.KIND, new TopologyLayout(),
            ConverterProblem.KIND, new ConverterLayout(),
            RwaProblem.KIND, new RwaLayout(),
            BackboneProblem.KIND, new BackboneLayout());

    private ResultLayout() {}

    static <D> void write(Result<D> result, JsonOutput out) throws IOException {
        Layout<Problem<D>, D> layout = layoutOf(result.problem());
        out.key("format").text(FORMAT);
        out.key("formatVersion").integer(VERSION);
        out.key("problem").text(result.problem().kind());
        out.key("status").text(result.status());
        out.key("objective").number(result.objective());
        out.key("lowerBound").number(result.lowerBound());
        out.key("instance").object(() -> {
            layout.writeInstance(result.problem(), out);
            if (result.fibreLayer().isPresent()) {
                FibreLayerLayout.writeInstance(result.fibreLayer().get(), out);
            }
        });
        out.key("solution").object(() -> {
            layout.writeSolution(result.design(), out);
            if (result.fibreLayer().isPresent()) {
                FibreLayerLayout.writeSolution(result.fibreLayer().get(), out);
            }
        });
        out.key("run").object(() -> RunLayout.write(result.run(), out));
    }

    static Result<?> read(JsonValue file) {
        Layout<?, ?> layout = LAYOUTS.get(file.get("problem").text());
        if (layout == null) {
            throw file.get("problem").mustBe("topology, converters, rwa or backbone");
        }
        Result<?> result = read(layout, file);
        checkClaims(result, file.get("status").text());
        if (result.problem() instanceof TopologyProblem problem
                && result.design() instanceof Topology design
                && file.get("instance").get("network").isPresent()) {
            return result.withFibreLayer(FibreLayerLayout.read(
                    problem.traffic().nodes(), design, file.get("instance"), file.get("solution")));
        }
        return result;
    }

    private static <P extends Problem<D>, D> Result<D> read(Layout<P, D> layout, JsonValue file) {
        P problem = layout.readInstance(file.get("instance"));
        D design = layout.readSolution(problem, file.get("solution"));
        return new Result<>(
                layout.settledBy(problem, design),
                design,
                file.get("objective").number(),
                file.get("lowerBound").number(),
                Optional.empty(),
                RunLayout.read(file.get("run")));
    }

    private static <D> void checkClaims(Result<D> result, String status) {
        result.problem().validate(result.design());
        double objective = result.problem().objective(result.design());
        if (!(Math.abs(objective - result.objective()) <= Result.OPTIMAL_GAP * objective)) {
            throw new InvalidDesignException(
                    "the design's objective is " + objective + ", and the file says " + result.objective());
        }
        if (result.lowerBound() > objective * (1 + Result.OPTIMAL_GAP)) {
            throw new InvalidDesignException(
                    "the lower bound " + result.lowerBound() + " is above the objective " + objective);
        }
        if (!status.equals("feasible") && !status.equals(result.status())) {
            throw new InvalidDesignException("the status is '" + status + "', but a lower bound of "
                    + result.lowerBound() + " and an objective of " + objective + " make it " + result.status());
        }
    }

    @SuppressWarnings("unchecked") // Each kind has one problem class, and LAYOUTS pairs them.
    private static <D> Layout<Problem<D>, D> layoutOf(Problem<D> problem) {
        Layout<?, ?> layout = LAYOUTS.get(problem.kind());
        if (layout == null) {
            throw new IllegalArgumentException("no result file holds a problem of kind " + problem.kind());
        }
        return (Layout<Problem<D>, D>) layout;
    }
}
