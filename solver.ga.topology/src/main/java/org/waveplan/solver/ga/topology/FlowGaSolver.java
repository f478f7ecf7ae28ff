package org.waveplan.solver.ga.topology;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import org.waveplan.api.Run;
import org.waveplan.api.Scorer;
import org.waveplan.api.Solver;
import org.waveplan.api.SolverService;
import org.waveplan.model.BadInputException;
import org.waveplan.model.Link;
import org.waveplan.model.topology.Topology;
import org.waveplan.model.topology.TopologyProblem;
import org.waveplan.search.Budget;
import org.waveplan.search.Workers;
import org.waveplan.search.genetic.Evolution;
import org.waveplan.search.genetic.GenerationLog;
import org.waveplan.search.genetic.Individual;
import org.waveplan.search.topology.baseline.InitialDesign;
import org.waveplan.solver.ga.topology.flows.FlowBreeder;
import org.waveplan.solver.ga.topology.flows.Member;
import org.waveplan.solver.ga.topology.flows.Repair;

/**
 * The genetic algorithm of Develekos and Douligeris, with their settings. A member carries its own routing. Its cost
 * is the congestion of that or of the evaluator's, whichever is less, or else the evaluator's other measure. It is a heuristic, and repairing one
 * member takes a path search for each demand that lost its flow.
 */
@Component
@SolverService(
        problem = TopologyProblem.KIND,
        name = "ga-flow",
        description =
                "The genetic algorithm of Develekos and Douligeris, on links and flows. A step is one generation.",
        evaluator = "min-hop",
        seconds = 0)
@Designate(ocd = FlowGaSolver.Settings.class)
public final class FlowGaSolver implements Solver<TopologyProblem, Topology> {
    /** Two generations of this many flows take about half a gigabyte. */
    private static final long MOST_FLOWS = 1_300_000;

    private static final double ROUNDING = 1e-9;

    @ObjectClassDefinition
    @interface Settings {
        @AttributeDefinition(description = "Members of a generation", min = "2", max = "100000")
        int population() default 50;

        @AttributeDefinition(description = "Generations after the first, unless steps or a time are given", min = "0")
        int generations() default 200;

        @AttributeDefinition(description = "Probability of crossover, and not mutation", min = "0", max = "1")
        double crossover() default 0.8;

        @AttributeDefinition(
                description =
                        "Share of the run that passes before mutation turns to the fittest member's busiest links",
                min = "0",
                max = "1")
        double late() default 0.7;
    }

    @Override
    public void solve(TopologyProblem problem, Run<Topology> run) {
        Settings settings = run.parameters().as(Settings.class);
        List<Link> demands = demands(problem, settings.population());
        Budget budget = new Budget(run);
        SplittableRandom random = run.random(0);
        FlowBreeder breeder = new FlowBreeder(problem, demands, settings.crossover(), random);
        List<Topology> firstLinks = FirstGeneration.of(problem, run, settings.population(), random);
        GenerationLog log = new GenerationLog(run);
        try (Workers workers = new Workers(run.threads())) {
            Evolution<Member> evolution = new Evolution<>(run, workers, evaluation(problem, demands, run));
            evolution.replaceWith(firstLinks.stream().map(breeder::firstMember).toList());
            for (long generation = 0; ; generation++) {
                log.add(evolution.costs());
                offer(problem, evolution.best(), run);
                double progress = budget.limited() ? budget.progress() : (generation + 0.5) / settings.generations();
                if (progress >= 1 || InitialDesign.leavesNoChoice(problem) || !budget.step()) {
                    break;
                }
                evolution.replaceWith(breeder.breed(evolution, progress >= settings.late()));
            }
        }
        if (Double.isInfinite(run.bestScore())) {
            run.offer(firstLinks.get(0), run.scorer().score(firstLinks.get(0)));
        }
    }

    private static Evolution.Evaluation<Member> evaluation(
            TopologyProblem problem, List<Link> demands, Run<Topology> run) {
        Repair repair = new Repair(problem, demands, run::stopped);
        List<Scorer<Topology>> scorers =
                Stream.generate(run::scorer).limit(run.threads()).toList();
        return (worker, member) -> {
            Individual<Member> repaired = repair.apply(member);
            if (Double.isInfinite(repaired.cost())) {
                return repaired;
            }
            double toBeat = run.standardMeasure() ? repaired.cost() : Double.POSITIVE_INFINITY;
            double score = scorers.get(worker).score(repaired.genome().topology(), toBeat);
            return new Individual<>(repaired.genome(), Math.min(toBeat, score));
        };
    }

    /** Offers the member's flows along with its links where its cost is theirs. */
    private static void offer(TopologyProblem problem, Individual<Member> fittest, Run<Topology> run) {
        if (fittest.cost() < run.bestScore()) {
            Topology design = fittest.genome().design();
            boolean ownFlows = run.standardMeasure() && problem.objective(design) <= fittest.cost() * (1 + ROUNDING);
            run.offer(ownFlows ? design : design.withoutRoutes(), fittest.cost());
        }
    }

    private static List<Link> demands(TopologyProblem problem, int population) {
        int size = problem.size();
        List<Link> demands = IntStream.range(0, size * size)
                .mapToObj(cell -> new Link(cell / size, cell % size))
                .filter(pair -> problem.traffic().volume(pair.from(), pair.to()) > 0)
                .toList();
        if ((long) demands.size() * population > MOST_FLOWS) {
            throw new BadInputException("ga-flow keeps the flow of every demand in every member, and " + demands.size()
                    + " demands in " + population + " members are more than its limit of " + MOST_FLOWS
                    + " flows; set a smaller population, or choose the solver ga or auto");
        }
        return demands;
    }
}
