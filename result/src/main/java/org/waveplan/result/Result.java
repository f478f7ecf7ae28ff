package org.waveplan.result;

import java.util.Optional;
import org.waveplan.model.Problem;
import org.waveplan.model.rwa.Lighting;
import org.waveplan.model.rwa.RwaProblem;

/**
 * All that a result file holds.
 *
 * @param design a valid, complete design
 * @param objective the problem's standard measure of that design
 * @param fibreLayer for a topology that was lit on real fibre, how
 */
public record Result<D>(
        Problem<D> problem,
        D design,
        double objective,
        double lowerBound,
        Optional<FibreLayer> fibreLayer,
        RunRecord run) {
    /** The relative gap within which a bound meets an objective. */
    public static final double OPTIMAL_GAP = 1e-6;

    /** A topology's links as demands on a fibre network, in the links' order, and their lightpaths. */
    public record FibreLayer(RwaProblem problem, Lighting lighting) {}

    /** Returns by what share of the objective the design may miss the optimum. */
    public double gap() {
        return objective > 0 ? Math.max(0, (objective - lowerBound) / objective) : 0;
    }

    public boolean optimal() {
        return gap() <= OPTIMAL_GAP;
    }

    /** Returns {@code optimal} or {@code feasible}. */
    public String status() {
        return optimal() ? "optimal" : "feasible";
    }

    public Result<D> withFibreLayer(FibreLayer layer) {
        return new Result<>(problem, design, objective, lowerBound, Optional.of(layer), run);
    }
}
