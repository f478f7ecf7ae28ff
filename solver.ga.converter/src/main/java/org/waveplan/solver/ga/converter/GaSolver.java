package org.waveplan.solver.ga.converter;

import java.util.DoubleSummaryStatistics;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import org.waveplan.api.Run;
import org.waveplan.api.Solver;
import org.waveplan.api.SolverService;
import org.waveplan.model.converters.ConverterProblem;
import org.waveplan.model.converters.Placement;
import org.waveplan.search.Budget;
import org.waveplan.search.Workers;
import org.waveplan.solver.ga.converter.genetic.BitPerSite;
import org.waveplan.solver.ga.converter.genetic.Breeding;
import org.waveplan.solver.ga.converter.genetic.CombinationNumber;
import org.waveplan.solver.ga.converter.genetic.Encoding;
import org.waveplan.solver.ga.converter.genetic.Population;
import org.waveplan.solver.ga.converter.space.Combinations;
import org.waveplan.solver.ga.converter.space.Sites;

/** The paper's genetic algorithm. The defaults are its settings for the Kanto network. */
@Component
@SolverService(
        problem = ConverterProblem.KIND,
        name = "ga",
        description = "The genetic algorithm of Siregar, Takagi and Zhang. A step is one generation.",
        seconds = 0)
@Designate(ocd = GaSolver.Settings.class)
public final class GaSolver implements Solver<ConverterProblem, Placement> {
    /** A time budget allows millions of generations, which no result file should list. */
    private static final int MOST_GENERATIONS_RECORDED = 10_000;

    /** The choice of {@link Encoding}. */
    public enum EncodingName {
        COMBINATION,
        BITS
    }

    @ObjectClassDefinition
    @interface Settings {
        @AttributeDefinition(description = "Individuals in a generation", min = "2", max = "100000")
        int population() default 40;

        @AttributeDefinition(description = "Generations after the first, unless steps or a time are given", min = "0")
        int generations() default 200;

        @AttributeDefinition(description = "Probability of uniform crossover", min = "0", max = "1")
        double crossover() default 0.6;

        @AttributeDefinition(description = "Probability that a bit is flipped", min = "0", max = "1")
        double mutation() default 0.00333;

        @AttributeDefinition(description = "Individuals drawn for each tournament", min = "1", max = "1000")
        int tournament() default 2;

        @AttributeDefinition(description = "What a string holds: the combination's number, or one bit a site")
        EncodingName encoding() default EncodingName.BITS;
    }

    @Override
    public void solve(ConverterProblem problem, Run<Placement> run) {
        Settings settings = run.parameters().as(Settings.class);
        Budget budget = new Budget(run);
        Sites sites = Sites.of(problem);
        Breeding breeding =
                new Breeding(encoding(settings.encoding(), sites.choices()), settings.crossover(), settings.mutation());
        long generations = budget.limited() && !sites.choices().atMost(1) ? Long.MAX_VALUE : settings.generations();
        try (Workers workers = new Workers(run.threads())) {
            Population population =
                    new Population(sites, breeding, settings.population(), settings.tournament(), run, workers);
            recordScores(population, run);
            for (long generation = 1; generation <= generations && budget.step(); generation++) {
                population.breed();
                if (generation <= MOST_GENERATIONS_RECORDED) {
                    recordScores(population, run);
                } else if (generation == MOST_GENERATIONS_RECORDED + 1) {
                    run.note("only the first " + MOST_GENERATIONS_RECORDED + " generations are recorded");
                }
            }
        }
    }

    private static Encoding encoding(EncodingName name, Combinations choices) {
        return name == EncodingName.COMBINATION ? new CombinationNumber(choices) : new BitPerSite(choices);
    }

    private static void recordScores(Population population, Run<Placement> run) {
        DoubleSummaryStatistics scores = population.scores();
        if (scores.getCount() > 0) {
            run.record("best", scores.getMin());
            // The mean of equal scores can round to just outside them.
            run.record("mean", Math.max(scores.getMin(), Math.min(scores.getAverage(), scores.getMax())));
            run.record("worst", scores.getMax());
        }
    }
}
