package org.waveplan.solver.mplambdas.ga;

import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import org.waveplan.api.Run;
import org.waveplan.api.Solver;
import org.waveplan.api.SolverService;
import org.waveplan.model.backbone.Backbone;
import org.waveplan.model.backbone.BackboneProblem;
import org.waveplan.search.Workers;
import org.waveplan.search.backbone.Sizes;

/**
 * The method of Xin, Rouskas and Perros, "On the physical and logical topology design of large-scale optical networks",
 * Figure 3: a binary search on the number of OXCs, with a genetic algorithm at each size that minimises the wavelengths
 * which the chosen RWA strategy needs. It lights O(log routers × generations × population) cores and guarantees nothing.
 */
@Component
@SolverService(
        problem = BackboneProblem.KIND,
        name = "ga",
        description = "Xin, Rouskas and Perros's binary search on the OXCs, with a genetic algorithm at each size."
                + " A step is one generation.",
        rwa = "sdfr",
        seconds = 0)
@Designate(ocd = GeneticSolver.Settings.class)
public final class GeneticSolver implements Solver<BackboneProblem, Backbone> {
    @ObjectClassDefinition
    @interface Settings {
        @AttributeDefinition(description = "Individuals in a generation", min = "2", max = "10000")
        int population() default 25;

        @AttributeDefinition(description = "Generations at each size", min = "0")
        int generations() default 20;

        @AttributeDefinition(description = "Probability that two parents are crossed", min = "0", max = "1")
        double crossoverRate() default 0.8;

        @AttributeDefinition(description = "Probability that a bit is flipped", min = "0", max = "1")
        double mutationRate() default 0.1;

        @AttributeDefinition(
                description = "Infeasible individuals dropped in a row before one is trimmed to fit",
                min = "0",
                max = "10000")
        int drops() default 20;

        @AttributeDefinition(
                description = "The search ends at a size with at most so many spare wavelengths",
                min = "0")
        int tolerance() default 5;
    }

    @Override
    public void solve(BackboneProblem problem, Run<Backbone> run) {
        Sizes sizes = Sizes.prove(problem, run);
        run.start().ifPresent(start -> run.offer(start, run.scorer().score(start)));
        try (Workers workers = new Workers(run.threads())) {
            new SizeSearch(problem, run, sizes, workers).run();
        }
    }
}
