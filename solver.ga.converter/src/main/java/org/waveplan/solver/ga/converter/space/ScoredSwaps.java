package org.waveplan.solver.ga.converter.space;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waveplan.api.Run;
import org.waveplan.api.Scorer;
import org.waveplan.model.converters.Placement;
import org.waveplan.search.Budget;
import org.waveplan.search.Workers;
import org.waveplan.search.blocking.bound.Sites;

/**
 * Iterated swap search for any evaluator, even a slow one. It moves one converter at a time, trying the first of the
 * open sites first, and takes any move that scores better. Where no move does, it moves a few converters of the best
 * placement at random and goes on. It proves nothing. A step is one scored placement.
 */
public final class ScoredSwaps {
    private static final int MOVES_IN_A_KICK = 3;

    private final Sites sites;
    private final Run<Placement> run;
    private final Budget budget;
    private final List<Scorer<Placement>> scorers;
    private final int toPlace;
    private final int openSites;

    /** Prepares a search of sites that leave more than one placement. */
    public ScoredSwaps(Sites sites, Run<Placement> run) {
        this.sites = sites;
        this.run = run;
        this.budget = new Budget(run);
        this.scorers = Stream.generate(run::scorer).limit(run.threads()).toList();
        this.toPlace = sites.choices().chosen();
        this.openSites = sites.choices().size();
    }

    public void search() {
        SplittableRandom random = run.random(0);
        try (Workers workers = new Workers(run.threads())) {
            Scored best = descend(run.start().orElseGet(sites::first), workers);
            while (!budget.exhausted()) {
                int[] choice = sites.choiceOf(best.placement());
                for (int move = 0; move < MOVES_IN_A_KICK; move++) {
                    int site = random.nextInt(openSites);
                    if (Arrays.stream(choice).noneMatch(used -> used == site)) {
                        choice[random.nextInt(toPlace)] = site;
                    }
                }
                best = best.orBetter(descend(sites.placement(choice), workers));
            }
        }
    }

    private Scored descend(Placement start, Workers workers) {
        Scored current = new Scored(start, scorers.get(0).score(start));
        budget.spend(1);
        run.offer(start, current.score());
        int moves = toPlace * openSites;
        int move = 0;
        for (int failed = 0; failed < moves && !budget.exhausted(); ) {
            int[] choice = sites.choiceOf(current.placement());
            List<Placement> neighbours = new ArrayList<>();
            for (; failed < moves && neighbours.size() < Math.min(workers.count(), budget.stepsLeft()); failed++) {
                int site = move / toPlace;
                if (Arrays.binarySearch(choice, site) < 0) {
                    int[] swapped = choice.clone();
                    swapped[toPlace - 1 - move % toPlace] = site;
                    neighbours.add(sites.placement(swapped));
                }
                move = (move + 1) % moves;
            }
            Scored next = bestOf(current, neighbours, workers);
            if (next.score() < current.score()) {
                current = next;
                failed = 0;
                run.offer(current.placement(), current.score());
            }
        }
        return current;
    }

    private Scored bestOf(Scored current, List<Placement> neighbours, Workers workers) {
        double[] scores = new double[neighbours.size()];
        workers.forEach(
                scores.length,
                (worker, index) -> scores[index] = scorers.get(worker).score(neighbours.get(index), current.score()));
        budget.spend(scores.length);
        // An evaluator that was stopped half way may have answered from a sample too short to compare.
        if (run.stopped()) {
            return current;
        }
        return IntStream.range(0, scores.length)
                .mapToObj(index -> new Scored(neighbours.get(index), scores[index]))
                .reduce(current, Scored::orBetter);
    }
}
