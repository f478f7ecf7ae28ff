package org.waveplan.solver.spectrum;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import org.waveplan.api.Run;
import org.waveplan.api.Solver;
import org.waveplan.api.SolverService;
import org.waveplan.model.spectrum.SpectrumPlan;
import org.waveplan.model.spectrum.SpectrumProblem;
import org.waveplan.search.spectrum.plan.Routing;
import org.waveplan.solver.spectrum.place.Draft;
import org.waveplan.solver.spectrum.place.ThriftyRoutings;

/** What operators' tools do: one demand at a time, and no second thoughts. Live channels stay where they are. */
@Component
@Designate(ocd = FirstFitSolver.Config.class)
@SolverService(
        problem = SpectrumProblem.KIND,
        name = "first-fit",
        description = "Takes the demands in file order, each on whichever of its thriftiest routes ends lowest.",
        seconds = 0)
public final class FirstFitSolver implements Solver<SpectrumProblem, SpectrumPlan> {
    /** The parameters. */
    @ObjectClassDefinition
    public @interface Config {
        @AttributeDefinition(
                description = "How many routes to try, of those with the fewest slots times hops.",
                min = "1",
                max = "1000")
        int paths() default 5;
    }

    @Override
    public void solve(SpectrumProblem problem, Run<SpectrumPlan> run) {
        Opening opening = new Opening(problem, run);
        run.start().ifPresent(start -> run.offer(start, problem.rank(start)));
        ThriftyRoutings thrifty = new ThriftyRoutings(
                opening.instance, run.parameters().as(Config.class).paths());
        Draft draft = opening.firstFit().keepingLive().place(opening.inFileOrder(), demand -> {
            List<Routing> routings = run.stopped() ? List.of() : thrifty.of(opening.instance.commodityOf(demand));
            return routings.isEmpty() ? opening.shortRouting(demand) : routings;
        });
        draft.offerTo(run);
        opening.requirePlan(draft);
    }
}
