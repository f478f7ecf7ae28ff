package org.waveplan.evaluator.blocking;

import org.osgi.service.component.annotations.Component;
import org.waveplan.api.Context;
import org.waveplan.api.Evaluator;
import org.waveplan.api.EvaluatorService;
import org.waveplan.api.Scorer;
import org.waveplan.model.converters.ConverterProblem;
import org.waveplan.model.converters.Placement;
import org.waveplan.search.blocking.BlockingModel;
import org.waveplan.search.blocking.IncrementalBlocking;

/** The problem's own measure, with scorers that make a nearby placement cheap. */
@Component
@EvaluatorService(
        problem = ConverterProblem.KIND,
        name = "analytic",
        description = "Blocking probability by the formula of Siregar, Takagi and Zhang.",
        threadSafe = true,
        standard = true)
public final class AnalyticEvaluator implements Evaluator<ConverterProblem, Placement> {
    @Override
    public double score(ConverterProblem problem, Placement placement) {
        return problem.objective(placement);
    }

    @Override
    public Scorer<Placement> bind(ConverterProblem problem, Context context) {
        return new IncrementalBlocking(new BlockingModel(problem));
    }
}
