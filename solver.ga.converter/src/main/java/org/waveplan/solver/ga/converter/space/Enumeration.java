package org.waveplan.solver.ga.converter.space;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import org.waveplan.api.Run;
import org.waveplan.api.Scorer;
import org.waveplan.model.converters.Placement;
import org.waveplan.search.Budget;
import org.waveplan.search.Workers;
import org.waveplan.search.blocking.bound.Combinations;
import org.waveplan.search.blocking.bound.Sites;

/**
 * Scores every placement, the exhaustive search of Siregar, Takagi and Zhang. Each thread takes a stretch of the
 * lexicographic order, in which neighbours mostly differ by one site. A step is one placement.
 */
public final class Enumeration {
    /** Stretches start short, so that a slow evaluator soon has a design to show, and double up to this. */
    private static final long LONGEST_STRETCH = 8192;

    private static final long WORTH_A_WARNING = 1_000_000_000;

    private final Sites sites;
    private final Run<Placement> run;

    public Enumeration(Sites sites, Run<Placement> run) {
        this.sites = sites;
        this.run = run;
    }

    /** Searches, and under the standard measure reports the best score as the bound if it saw every placement. */
    public void search() {
        Budget budget = new Budget(run);
        BigInteger count = sites.choices().count();
        if (!budget.limited() && !sites.choices().atMost(run.standardMeasure() ? WORTH_A_WARNING : LONGEST_STRETCH)) {
            run.note("there are " + count + " placements to score; set a time limit, or use the solver auto");
        }
        List<Scorer<Placement>> scorers =
                Stream.generate(run::scorer).limit(run.threads()).toList();
        run.start().ifPresent(start -> run.offer(start, scorers.get(0).score(start)));
        BigInteger done = BigInteger.ZERO;
        try (Workers workers = new Workers(run.threads())) {
            long stretch = 1;
            do {
                long round = count.subtract(done)
                        .min(BigInteger.valueOf(Math.min(stretch * workers.count(), Math.max(1, budget.stepsLeft()))))
                        .longValueExact();
                scoreRound(done, round, workers, scorers);
                budget.spend(round);
                done = done.add(BigInteger.valueOf(round));
                stretch = Math.min(2 * stretch, LONGEST_STRETCH);
            } while (done.compareTo(count) < 0 && !budget.exhausted());
        }
        if (done.equals(count) && !run.stopped() && run.standardMeasure()) {
            run.bound(run.bestScore());
        }
    }

    private void scoreRound(BigInteger first, long placements, Workers workers, List<Scorer<Placement>> scorers) {
        int stretches = (int) Math.min(placements, workers.count());
        double cutoff = run.bestScore();
        Scored[] best = new Scored[stretches];
        workers.forEach(stretches, (worker, stretch) -> {
            long from = placements * stretch / stretches;
            long length = placements * (stretch + 1) / stretches - from;
            best[stretch] =
                    bestOf(sites, first.add(BigInteger.valueOf(from)), length, scorers.get(worker), cutoff, run);
        });
        for (Scored each : best) {
            if (each.score() < cutoff) {
                run.offer(each.placement(), each.score());
            }
        }
    }

    /** Returns the best of up to {@code length} placements from this rank on; of fewer if the run is stopped. */
    public static Scored bestOf(
            Sites sites, BigInteger rank, long length, Scorer<Placement> scorer, double cutoff, Run<Placement> run) {
        Combinations choices = sites.choices();
        int[] choice = choices.at(rank);
        Placement first = sites.placement(choice);
        Scored best = new Scored(first, scorer.score(first, cutoff));
        for (long seen = 1; seen < length && choices.advance(choice) && !run.stopped(); seen++) {
            Placement placement = sites.placement(choice);
            best = best.orBetter(new Scored(placement, scorer.score(placement, Math.min(cutoff, best.score()))));
        }
        return best;
    }
}
