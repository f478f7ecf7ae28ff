package org.waveplan.evaluator.blocking;

import java.util.Map;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import org.waveplan.api.Context;
import org.waveplan.api.Evaluator;
import org.waveplan.api.EvaluatorService;
import org.waveplan.api.Parameters;
import org.waveplan.api.Sampler;
import org.waveplan.model.converters.ConverterProblem;
import org.waveplan.model.converters.Placement;

/** Scores a placement by the share of simulated calls that it blocks. */
@Component
@EvaluatorService(
        problem = ConverterProblem.KIND,
        name = "simulation",
        description = "Share of simulated Poisson calls that are blocked. Every placement meets the same calls.",
        threadSafe = true)
@Designate(ocd = SimulationEvaluator.Settings.class)
public final class SimulationEvaluator implements Evaluator<ConverterProblem, Placement> {
    /** How a segment picks among the wavelengths that are free on all its links. */
    public enum Assignment {
        RANDOM,
        FIRST_FIT
    }

    @ObjectClassDefinition
    @interface Settings {
        @AttributeDefinition(description = "Calls counted for each placement", min = "1000")
        long calls() default 200_000;

        @AttributeDefinition(description = "Mean holding times simulated before counting starts", min = "0")
        double warmUp() default 10;

        @AttributeDefinition(description = "How a segment picks among its free wavelengths")
        Assignment assignment() default Assignment.RANDOM;
    }

    @Override
    public double score(ConverterProblem problem, Placement placement) {
        return new Simulation(problem, Parameters.of(Map.of()).as(Settings.class), 1, () -> false).score(placement);
    }

    @Override
    public Sampler<Placement> bind(ConverterProblem problem, Context context) {
        Simulation simulation =
                new Simulation(problem, context.parameters().as(Settings.class), context.seed(), context::stopped);
        long needed = simulation.callsForIndependentBatches();
        if (context.parameters().as(Settings.class).calls() < needed) {
            context.note("the simulation is short for this much traffic, so its interval may be too narrow; "
                    + "simulate at least " + needed + " calls");
        }
        return simulation;
    }
}
