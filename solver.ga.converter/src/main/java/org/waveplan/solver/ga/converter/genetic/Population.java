package org.waveplan.solver.ga.converter.genetic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.waveplan.api.Run;
import org.waveplan.api.Scorer;
import org.waveplan.model.converters.Placement;
import org.waveplan.search.Workers;
import org.waveplan.solver.ga.converter.space.Sites;

/**
 * The individuals of the genetic algorithm of Siregar, Takagi and Zhang, "Optimal Wavelength Converter Placement in
 * Optical Networks by Genetic Algorithm". In each generation every individual meets one child of two tournament
 * winners, and gives way only if the child is fitter. So neither the best, the mean nor the worst ever rises. It is a
 * heuristic; a generation scores at most one placement an individual.
 */
public final class Population {
    private record Individual(BitSet bits, double score) {}

    private final Sites sites;
    private final Breeding breeding;
    private final int tournament;
    private final Run<Placement> run;
    private final Workers workers;
    private final List<Scorer<Placement>> scorers;
    private final SplittableRandom random;
    private final Individual[] individuals;
    private double offered = Double.POSITIVE_INFINITY;

    /** Draws and scores the first generation, which includes the run's start. */
    public Population(Sites sites, Breeding breeding, int size, int tournament, Run<Placement> run, Workers workers) {
        this.sites = sites;
        this.breeding = breeding;
        this.tournament = tournament;
        this.run = run;
        this.workers = workers;
        this.scorers = Stream.generate(run::scorer).limit(workers.count()).toList();
        this.random = run.random(0);
        this.individuals = new Individual[size];
        Arrays.setAll(individuals, slot -> new Individual(breeding.randomString(random), Double.POSITIVE_INFINITY));
        run.start()
                .ifPresent(start -> individuals[0] =
                        new Individual(breeding.encoding().encode(sites.choiceOf(start)), Double.POSITIVE_INFINITY));
        admit(Arrays.stream(individuals).map(Individual::bits).toList(), new HashMap<>());
    }

    /** Moves on by one generation. */
    public void breed() {
        List<BitSet> children = new ArrayList<>();
        Map<BitSet, Double> known = new HashMap<>();
        for (Individual individual : individuals) {
            children.add(
                    breeding.child(tournamentWinner().bits(), tournamentWinner().bits(), random));
            known.put(individual.bits(), individual.score());
        }
        admit(children, known);
    }

    /** Returns the scores of the individuals that have a usable one. */
    public DoubleSummaryStatistics scores() {
        return Arrays.stream(individuals)
                .mapToDouble(Individual::score)
                .filter(Double::isFinite)
                .summaryStatistics();
    }

    private Individual tournamentWinner() {
        Individual winner = individuals[random.nextInt(individuals.length)];
        for (int round = 1; round < tournament; round++) {
            Individual rival = individuals[random.nextInt(individuals.length)];
            winner = rival.score() < winner.score() ? rival : winner;
        }
        return winner;
    }

    private void admit(List<BitSet> children, Map<BitSet, Double> known) {
        List<BitSet> novel = children.stream()
                .distinct()
                .filter(bits -> !known.containsKey(bits))
                .toList();
        double[] scores = scoreAll(novel);
        for (int index = 0; index < scores.length; index++) {
            known.put(novel.get(index), scores[index]);
        }
        for (int slot = 0; slot < individuals.length; slot++) {
            double score = known.getOrDefault(children.get(slot), Double.POSITIVE_INFINITY);
            if (score < individuals[slot].score()) {
                individuals[slot] = new Individual(children.get(slot), score);
            }
        }
        Individual best = Arrays.stream(individuals)
                .min(Comparator.comparingDouble(Individual::score))
                .orElseThrow();
        if (best.score() < offered) {
            offered = best.score();
            run.offer(placementOf(best.bits()), best.score());
        }
    }

    private double[] scoreAll(List<BitSet> strings) {
        double cutoff =
                Arrays.stream(individuals).mapToDouble(Individual::score).max().orElseThrow();
        double[] scores = new double[strings.size()];
        Workers.Task score = (worker, index) -> scores[index] = index > 0 && run.stopped()
                ? Double.POSITIVE_INFINITY
                : scorers.get(worker).score(placementOf(strings.get(index)), cutoff);
        if (scores.length > 1) {
            workers.forEach(scores.length, score);
        } else if (scores.length == 1) {
            score.run(0, 0);
        }
        return scores;
    }

    private Placement placementOf(BitSet bits) {
        return sites.placement(breeding.encoding().decode(bits));
    }
}
