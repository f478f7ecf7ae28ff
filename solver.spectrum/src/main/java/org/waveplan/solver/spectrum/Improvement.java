package org.waveplan.solver.spectrum;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.waveplan.api.Run;
import org.waveplan.model.spectrum.SpectrumPlan;
import org.waveplan.model.spectrum.SpectrumProblem;
import org.waveplan.search.Budget;
import org.waveplan.search.Ordering;
import org.waveplan.search.Workers;
import org.waveplan.search.spectrum.plan.Instance;
import org.waveplan.search.spectrum.plan.Routing;
import org.waveplan.search.spectrum.plan.SizedRoute;
import org.waveplan.solver.spectrum.evict.Descent;
import org.waveplan.solver.spectrum.evict.Guide;
import org.waveplan.solver.spectrum.evict.Shortening;
import org.waveplan.solver.spectrum.exact.AllRoutings;
import org.waveplan.solver.spectrum.exact.Exhaustion;
import org.waveplan.solver.spectrum.lp.PathLp;
import org.waveplan.solver.spectrum.place.Draft;
import org.waveplan.solver.spectrum.place.FirstFit;

/**
 * One run of {@code auto}: a first fit, the LP's bound, a first fit on the LP's routes, the eviction search, and shorter
 * routes at the end. On a small case an exhaustive search raises the bound in between.
 */
final class Improvement {
    /** The share of the time that the LP takes, after which it begins no further round. */
    private static final double LP_TIME = 0.3;
    /** The LP's work under a step budget, which the clock must not decide. */
    private static final long LP_WORK = 3_000_000_000L;
    /** The share of the time that is kept for shortening routes. */
    private static final double SHORTENING_TIME = 0.015;

    private static final int EPOCH_STEPS = 1024;
    private static final int MOST_EXHAUSTED_DEMANDS = 60;
    private static final int MOST_EXHAUSTED_ROUTINGS = 400;
    /** The exhaustive search runs whenever the steps have doubled, and tries this many routings for each. */
    private static final int ROUTINGS_PER_STEP = 20;

    private final Run<SpectrumPlan> run;
    private final Workers workers;
    private final Budget budget;
    private final Opening opening;
    private final Instance instance;
    private Draft best;
    private double bound;

    Improvement(SpectrumProblem problem, Run<SpectrumPlan> run, Workers workers) {
        this.run = run;
        this.workers = workers;
        budget = new Budget(run);
        opening = new Opening(problem, run);
        instance = opening.instance;
        best = opening.draft();
        best.offerTo(run);
    }

    void run() {
        if (instance.demandCount() == 0) {
            return;
        }
        PathLp lp = new PathLp(instance, opening.routability, run, workers);
        bound = lp.bound();
        double begun = budget.progress();
        while (!best.meets(bound) && !lp.isSettled() && !run.stopped() && mayGoOn(lp, budget.progress() - begun)) {
            lp.advance(run::stopped);
            bound = lp.bound();
            opening.requireRoomFor(bound);
        }
        if (!best.meets(bound) && !run.stopped()) {
            consider(fitAlong(lp.rounded()));
        }
        Guide.of(instance, opening.routability, lp, best, workers, this::mustReturn)
                .ifPresent(guide -> {
                    descend(guide, lp);
                    Shortening.of(guide, best, this::mustReturn).offerTo(run);
                });
        opening.requirePlan(best);
    }

    private boolean mayGoOn(PathLp lp, double timeTaken) {
        boolean timed = run.steps().isEmpty() && budget.limited();
        return timed ? timeTaken < LP_TIME : lp.work() < LP_WORK;
    }

    /** A run is stopped too when its plan is proven optimal, and there is then still time for shorter routes. */
    private boolean mustReturn() {
        return run.stopped() && !(best.meets(bound) && run.secondsLeft() > 0);
    }

    /** Places the largest demands first, and those that the LP leaves out last. */
    private Draft fitAlong(@Nullable Routing[] routings) {
        int[] order = Ordering.ascending(routings.length, demand -> -area(routings[demand]));
        FirstFit fit = instance.live().areLimited() ? opening.firstFit().keepingLive() : opening.firstFit();
        return fit.place(order, demand -> {
            Routing routing = routings[demand];
            return routing == null ? opening.shortRouting(demand) : List.of(routing);
        });
    }

    private static int area(@Nullable Routing routing) {
        SizedRoute backup = routing == null ? null : routing.backup();
        long area = (routing == null ? 0 : routing.working().area()) + (backup == null ? 0 : backup.area());
        return (int) Math.min(Integer.MAX_VALUE, area);
    }

    private void descend(Guide guide, PathLp lp) {
        Descent descent = new Descent(guide, best, run, workers);
        Optional<AllRoutings> all =
                instance.mayBlock() || instance.demandCount() > MOST_EXHAUSTED_DEMANDS || best.meets(bound)
                        ? Optional.empty()
                        : AllRoutings.of(instance, MOST_EXHAUSTED_ROUTINGS);
        for (long epoch = 1; !best.meets(bound) && !budget.exhausted() && !isTimeToShorten(); epoch++) {
            long steps = Math.min(EPOCH_STEPS, budget.stepsLeft());
            consider(descent.epoch(steps, bound, () -> run.stopped() || isTimeToShorten()));
            budget.spend(steps);
            if (all.isPresent() && Long.bitCount(epoch) == 1) {
                exhaust(all.get(), lp, epoch * EPOCH_STEPS * ROUTINGS_PER_STEP);
            }
        }
    }

    private boolean isTimeToShorten() {
        return run.steps().isEmpty() && budget.progress() > 1 - SHORTENING_TIME;
    }

    private void exhaust(AllRoutings all, PathLp lp, long work) {
        while (!best.meets(bound)) {
            Exhaustion search = new Exhaustion(instance, all, lp.proving(), (int) bound, work, run::stopped);
            if (!search.refutes()) {
                search.found().ifPresent(this::consider);
                return;
            }
            run.bound(++bound);
            opening.requireRoomFor(bound);
        }
    }

    private void consider(Draft draft) {
        if (draft.beats(best)) {
            best = draft;
            draft.offerTo(run);
        }
    }
}
