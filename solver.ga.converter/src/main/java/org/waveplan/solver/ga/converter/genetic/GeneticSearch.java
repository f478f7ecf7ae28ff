package org.waveplan.solver.ga.converter.genetic;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waveplan.api.Run;
import org.waveplan.api.Scorer;
import org.waveplan.model.converters.Placement;
import org.waveplan.search.Budget;
import org.waveplan.search.Workers;
import org.waveplan.search.blocking.bound.Sites;
import org.waveplan.search.genetic.Evolution;
import org.waveplan.search.genetic.GenerationLog;
import org.waveplan.search.genetic.Individual;
import org.waveplan.search.genetic.Selection;

/**
 * The genetic algorithm of Siregar, Takagi and Zhang, "Optimal Wavelength Converter Placement in Optical Networks by
 * Genetic Algorithm". A generation breeds one child for each individual, from two tournament winners. A child that is
 * fitter replaces its weaker parent. So neither the best, the mean nor the worst ever rises. It is a heuristic; a generation scores
 * at most one placement an individual.
 */
public final class GeneticSearch {
    private final Sites sites;
    private final Breeding breeding;
    private final int tournament;
    private final Run<Placement> run;
    private final SplittableRandom random;
    private final GenerationLog log;
    private double offered = Double.POSITIVE_INFINITY;
    private long generation;

    public GeneticSearch(Sites sites, Breeding breeding, int tournament, Run<Placement> run) {
        this.sites = sites;
        this.breeding = breeding;
        this.tournament = tournament;
        this.run = run;
        this.random = run.random(0);
        this.log = new GenerationLog(run);
    }

    /** Evolves a random population, with the run's start in it, for this many generations or until the budget ends. */
    public void evolve(int population, long generations, Budget budget) {
        List<BitSet> founders = Stream.generate(() -> breeding.randomString(random))
                .limit(population)
                .collect(Collectors.toCollection(ArrayList::new));
        run.start().ifPresent(start -> founders.set(0, breeding.encoding().encode(sites.choiceOf(start))));
        List<Scorer<Placement>> scorers =
                Stream.generate(run::scorer).limit(run.threads()).toList();
        try (Workers workers = new Workers(run.threads())) {
            Evolution<BitSet> evolution = new Evolution<>(
                    run,
                    workers,
                    (worker, bits) -> new Individual<>(bits, scorers.get(worker).score(placementOf(bits))));
            evolution.run(founders, budget, () -> survivors(evolution), () -> {
                report(evolution);
                return generation++ < generations;
            });
        }
    }

    private List<BitSet> survivors(Evolution<BitSet> evolution) {
        List<Individual<BitSet>> old = evolution.individuals();
        int population = old.size();
        Selection<Integer> parents = Selection.tournament(
                IntStream.range(0, population)
                        .mapToObj(slot -> new Individual<>(slot, old.get(slot).cost()))
                        .toList(),
                tournament);
        List<BitSet> oldAndNew = new ArrayList<>();
        old.forEach(individual -> oldAndNew.add(individual.genome()));
        int[] weakerParent = new int[population];
        for (int child = 0; child < population; child++) {
            int first = parents.draw(random);
            int second = parents.draw(random);
            oldAndNew.add(breeding.child(oldAndNew.get(first), oldAndNew.get(second), random));
            weakerParent[child] = old.get(second).cost() > old.get(first).cost() ? second : first;
        }
        evolution.replaceWith(oldAndNew);
        List<Individual<BitSet>> scored = new ArrayList<>(evolution.individuals());
        for (int child = 0; child < population; child++) {
            if (scored.get(population + child).cost()
                    < scored.get(weakerParent[child]).cost()) {
                scored.set(weakerParent[child], scored.get(population + child));
            }
        }
        return scored.stream().limit(population).map(Individual::genome).toList();
    }

    private void report(Evolution<BitSet> evolution) {
        log.add(evolution.costs());
        Individual<BitSet> best = evolution.best();
        if (best.cost() < offered) {
            offered = best.cost();
            run.offer(placementOf(best.genome()), best.cost());
        }
    }

    private Placement placementOf(BitSet bits) {
        return sites.placement(breeding.encoding().decode(bits));
    }
}
