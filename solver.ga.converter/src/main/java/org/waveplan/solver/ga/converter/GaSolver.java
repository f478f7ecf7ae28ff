package org.waveplan.solver.ga.converter;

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
import org.waveplan.search.blocking.bound.Combinations;
import org.waveplan.search.blocking.bound.Sites;
import org.waveplan.solver.ga.converter.genetic.BitPerSite;
import org.waveplan.solver.ga.converter.genetic.Breeding;
import org.waveplan.solver.ga.converter.genetic.CombinationNumber;
import org.waveplan.solver.ga.converter.genetic.Encoding;
import org.waveplan.solver.ga.converter.genetic.GeneticSearch;

/** The paper's genetic algorithm. The defaults are its settings for the Kanto network. */
@Component
@SolverService(
        problem = ConverterProblem.KIND,
        name = "ga",
        description = "The genetic algorithm of Siregar, Takagi and Zhang. A step is one generation.",
        seconds = 0)
@Designate(ocd = GaSolver.Settings.class)
public final class GaSolver implements Solver<ConverterProblem, Placement> {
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
        new GeneticSearch(sites, breeding, settings.tournament(), run)
                .evolve(settings.population(), generations, budget);
    }

    private static Encoding encoding(EncodingName name, Combinations choices) {
        return name == EncodingName.COMBINATION ? new CombinationNumber(choices) : new BitPerSite(choices);
    }
}
