package org.waveplan.solver.ga.topology;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import org.waveplan.api.Run;
import org.waveplan.api.Solver;
import org.waveplan.api.SolverService;
import org.waveplan.model.topology.Topology;
import org.waveplan.model.topology.TopologyProblem;
import org.waveplan.search.Budget;
import org.waveplan.search.Workers;
import org.waveplan.search.genetic.Evolution;
import org.waveplan.search.genetic.GenerationLog;
import org.waveplan.search.genetic.Individual;
import org.waveplan.search.topology.baseline.CheckedScorer;
import org.waveplan.search.topology.baseline.InitialDesign;
import org.waveplan.search.topology.rewire.OldLinks;
import org.waveplan.solver.ga.topology.links.Breeder;
import org.waveplan.solver.ga.topology.links.FittestOffers;
import org.waveplan.solver.ga.topology.links.GraphCount;
import org.waveplan.solver.ga.topology.links.MovingAverageStop;

/**
 * The genetic algorithm of Gazen and Ersoy, with their settings. Individuals are topologies, and an evaluator routes
 * them. It is a heuristic; a generation evaluates at most one topology an individual.
 */
@Component
@SolverService(
        problem = TopologyProblem.KIND,
        name = "ga",
        description = "The genetic algorithm of Gazen and Ersoy. A step is one generation.",
        evaluator = "min-hop",
        seconds = 0)
@Designate(ocd = GaSolver.Settings.class)
public final class GaSolver implements Solver<TopologyProblem, Topology> {
    private static final int MOST_NODES_TO_COUNT = 32;

    @ObjectClassDefinition
    @interface Settings {
        @AttributeDefinition(description = "Individuals in a generation", min = "2", max = "100000")
        int population() default 100;

        @AttributeDefinition(description = "Probability that a pair mates", min = "0", max = "1")
        double crossover() default 0.6;

        @AttributeDefinition(description = "Probability that a child has two links swapped", min = "0", max = "1")
        double mutation() default 0.1;

        @AttributeDefinition(
                description = "Weight of a generation in the stop rule's average",
                min = "0.0001",
                max = "1")
        double smoothing() default 0.05;

        @AttributeDefinition(
                description = "Stop when the average falls by less than this share, unless steps or a time are given",
                min = "0",
                max = "1")
        double tolerance() default 0.001;

        @AttributeDefinition(description = "Route each generation's fittest again, by flow deviation")
        boolean deviate() default true;
    }

    @Override
    public void solve(TopologyProblem problem, Run<Topology> run) {
        Settings settings = run.parameters().as(Settings.class);
        noteGraphCount(problem, run);
        Budget budget = new Budget(run);
        SplittableRandom random = run.random(0);
        Breeder breeder = new Breeder(settings.crossover(), settings.mutation(), new OldLinks(problem));
        MovingAverageStop stop = new MovingAverageStop(settings.smoothing(), settings.tolerance());
        GenerationLog log = new GenerationLog(run);
        FittestOffers offers = new FittestOffers(run, settings.deviate());
        List<CheckedScorer> scorers = Stream.generate(() -> new CheckedScorer(problem, run))
                .limit(run.threads())
                .toList();
        try (Workers workers = new Workers(run.threads())) {
            Evolution<Topology> evolution = new Evolution<>(
                    run,
                    workers,
                    (worker, genome) ->
                            new Individual<>(genome, scorers.get(worker).score(genome, Double.POSITIVE_INFINITY)));
            evolution.run(
                    FirstGeneration.of(problem, run, settings.population(), random),
                    budget,
                    () -> breeder.breed(evolution, random),
                    () -> {
                        log.add(evolution.costs());
                        offers.offer(evolution.best());
                        return !InitialDesign.leavesNoChoice(problem)
                                && (budget.limited()
                                        || !stop.settledAfter(evolution.costs().getAverage()));
                    });
        }
    }

    private static void noteGraphCount(TopologyProblem problem, Run<Topology> run) {
        int size = problem.size();
        if (problem.degree() == 2 && size <= MOST_NODES_TO_COUNT) {
            run.note("topologies of " + size + " nodes at degree 2: " + brief(GraphCount.withoutLoops(size))
                    + " (with self-loops, as Gazen and Ersoy count them: " + brief(GraphCount.withLoops(size)) + ")");
        }
    }

    private static String brief(BigInteger count) {
        return count.bitLength() < 50
                ? String.format(Locale.ROOT, "%,d", count)
                : String.format(Locale.ROOT, "%.2e", new BigDecimal(count));
    }
}
