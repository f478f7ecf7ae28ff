package org.waveplan.report;

import org.waveplan.model.backbone.Backbone;
import org.waveplan.model.backbone.BackboneProblem;
import org.waveplan.model.converters.ConverterProblem;
import org.waveplan.model.converters.Placement;
import org.waveplan.model.rwa.Lighting;
import org.waveplan.model.rwa.RwaProblem;
import org.waveplan.model.topology.Topology;
import org.waveplan.model.topology.TopologyProblem;
import org.waveplan.report.page.Sheet;
import org.waveplan.result.Result;

/** What a report says and shows of one kind of design. */
interface View {
    static View of(Result<?> result) {
        Object design = result.design();
        if (result.problem() instanceof TopologyProblem problem) {
            return new TopologyView(problem, (Topology) design, result);
        }
        if (result.problem() instanceof ConverterProblem problem) {
            return new ConverterView(problem, (Placement) design, result.objective());
        }
        if (result.problem() instanceof RwaProblem problem) {
            return new RwaView(problem, (Lighting) design);
        }
        return new BackboneView((BackboneProblem) result.problem(), (Backbone) design);
    }

    /** Names the objective of a kind of problem. */
    static String objectiveName(String kind) {
        return switch (kind) {
            case TopologyProblem.KIND -> "congestion";
            case ConverterProblem.KIND -> "blocking probability";
            case RwaProblem.KIND -> "wavelengths";
            default -> "cross-connects";
        };
    }

    /** Names the kind of design, as a title. */
    String title();

    /** Describes the instance in a line. */
    String instance();

    /** Returns a value that is equal for results whose objectives can be compared. */
    Object instanceKey();

    /** Says in a sentence what the design achieves. */
    String verdict();

    /** Names what the lower bound holds for. */
    default String rival() {
        return "design";
    }

    /** Says what it means that the bound meets the objective. */
    default String proof() {
        return "It is proven that no " + rival() + " does better.";
    }

    /** Adds the design's own tiles, pictures and tables. */
    void show(Sheet sheet);

    /** Returns the objective that a score in the run's history stands for. */
    default double objectiveOf(double score) {
        return score;
    }
}
