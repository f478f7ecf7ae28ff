package org.waveplan.solver.spectrum;

import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.waveplan.api.Run;
import org.waveplan.model.Certificate;
import org.waveplan.model.NoDesignException;
import org.waveplan.model.spectrum.SpectrumPlan;
import org.waveplan.model.spectrum.SpectrumProblem;
import org.waveplan.search.spectrum.plan.DualBound;
import org.waveplan.search.spectrum.plan.Instance;
import org.waveplan.search.spectrum.plan.Routability;
import org.waveplan.search.spectrum.plan.Routing;
import org.waveplan.solver.spectrum.place.Draft;
import org.waveplan.solver.spectrum.place.FirstFit;

/** How every solver begins, and how it says that it has no plan. */
final class Opening {
    /** A plan a little late is better than none. */
    private static final long OVERTIME_NANOS = 500_000_000;

    final Instance instance;
    final Routability routability;
    private final Run<SpectrumPlan> run;
    private OptionalLong stoppedAt = OptionalLong.empty();

    /**
     * Finds a routing for each demand, and reports the bound that needs no prices.
     *
     * @throws NoDesignException if that already shows that there is no plan
     */
    Opening(SpectrumProblem problem, Run<SpectrumPlan> run) {
        this.run = run;
        instance = new Instance(problem);
        routability = new Routability(instance, this::isOverdue).required();
        if (!routability.obstacles().isEmpty()) {
            run.note(routability.obstacles());
        }
        if (instance.live().freeChanges() < 0) {
            throw new NoDesignException(
                    instance.live().forcedChanges() + " live channels cannot stay as they are, for their slots, reach,"
                            + " mode or protection; raise --max-changes to that or more",
                    true);
        }
        double bound = new DualBound(instance).withoutPrices();
        run.bound(bound, Certificate.EMPTY);
        requireRoomFor(bound);
    }

    /** Returns the start, or else the live channels with the rest placed first fit on short routes. */
    Draft draft() {
        return run.start()
                .map(start -> Draft.of(instance, start))
                .orElseGet(() -> firstFit().keepingLive().place(inFileOrder(), this::shortRouting));
    }

    FirstFit firstFit() {
        return new FirstFit(instance, this::isOverdue);
    }

    private boolean isOverdue() {
        if (!run.stopped()) {
            return false;
        }
        if (stoppedAt.isEmpty()) {
            stoppedAt = OptionalLong.of(System.nanoTime());
        }
        return System.nanoTime() - stoppedAt.getAsLong() > OVERTIME_NANOS;
    }

    int[] inFileOrder() {
        return IntStream.range(0, instance.demandCount()).toArray();
    }

    List<Routing> shortRouting(int demand) {
        Routing routing = routability.of(instance.commodityOf(demand));
        return routing == null ? List.of() : List.of(routing);
    }

    /** Refuses a band that a proven bound exceeds. */
    void requireRoomFor(double bound) {
        int band = instance.problem().slots().orElse(Integer.MAX_VALUE);
        if (!instance.mayBlock() && bound > band) {
            throw new NoDesignException(
                    "the demands need at least " + (long) bound + " slots, and the band has " + band
                            + "; widen it, or leave some out with --goal blocked",
                    true);
        }
    }

    /** Says what is wrong with the best draft, if the run has no valid plan. */
    void requirePlan(Draft best) {
        if (best.isValid() || run.bestScore() < Double.POSITIVE_INFINITY) {
            return;
        }
        throw new NoDesignException(
                best.keepsChangeLimit()
                        ? "the best plan found needs " + best.top() + " slots, and the band has "
                                + instance.problem().slots().orElseThrow()
                                + "; widen it, or leave some demands out with --goal blocked"
                        : "no plan was found that moves at most "
                                + instance.problem().maxChanges().orElseThrow()
                                + " live channels; raise --max-changes",
                false);
    }
}
