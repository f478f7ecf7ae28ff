package org.waveplan.solver.spectrum.evict;

import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.waveplan.search.Ordering;
import org.waveplan.search.spectrum.plan.Instance;
import org.waveplan.search.spectrum.plan.SizedRoute;
import org.waveplan.solver.spectrum.place.Draft;
import org.waveplan.solver.spectrum.place.Occupancy;

/**
 * Once the objective is settled, puts live channels back and gives the others fewer carriers and shorter routes, wherever
 * there is room without evicting anything.
 */
public final class Shortening {
    private static final int MOST_PASSES = 4;
    /** As in the problem's rank. */
    private static final double KM_PER_CARRIER = 1000;

    private final Guide guide;
    private final Instance instance;
    private final PartialPlan plan;
    private final Occupancy occupancy;
    private final int top;

    private Shortening(Guide guide, Draft draft) {
        this.guide = guide;
        instance = guide.instance();
        plan = new PartialPlan(guide, new Weights(guide, 0));
        occupancy = plan.occupancy;
        top = instance.mayBlock() ? instance.problem().slots().orElseThrow() : draft.top();
        plan.load(draft);
    }

    /** Returns a draft that is no worse in any respect. The given one's routes are all candidates of the guide. */
    public static Draft of(Guide guide, Draft draft, BooleanSupplier stopped) {
        Shortening shortening = new Shortening(guide, draft);
        boolean gained = true;
        for (int pass = 0; pass < MOST_PASSES && gained; pass++) {
            gained = false;
            for (int channel = 0; channel < shortening.plan.channels() && !stopped.getAsBoolean(); channel++) {
                gained |= shortening.improve(channel);
            }
        }
        return shortening.occupancy.toDraft();
    }

    private boolean improve(int channel) {
        if (!occupancy.isPlaced(channel) || plan.isWhereItWas(channel)) {
            return false;
        }
        int present = plan.choice(channel);
        int first = occupancy.first(channel);
        int mateChoice = plan.choice(channel ^ 1);
        plan.drop(channel);
        if (putBack(channel, mateChoice) || shorten(channel, present, mateChoice)) {
            return true;
        }
        plan.insert(channel, present, first, mateChoice);
        return false;
    }

    private boolean putBack(int channel, int mateChoice) {
        int choice = plan.liveChoice(channel);
        int first = instance.live().first(channel);
        if (!plan.canReturn(channel, top)
                || !suitsMate(channel, choice, mateChoice)
                || occupancy.findClashes(
                                route(channel, choice), first, plan.covered(channel, mateChoice), Occupancy.NONE)
                        > 0) {
            return false;
        }
        plan.insert(channel, choice, first, mateChoice);
        return true;
    }

    private boolean shorten(int channel, int present, int mateChoice) {
        IntStream better = IntStream.range(0, guide.candidates(channel / 2).count(channel % 2))
                .filter(choice -> expense(channel, choice) < expense(channel, present));
        for (int choice :
                Ordering.descending(better, each -> -expense(channel, each)).toArray()) {
            if (suitsMate(channel, choice, mateChoice)) {
                int first = occupancy.firstFit(route(channel, choice), plan.covered(channel, mateChoice));
                if (first + route(channel, choice).width <= top) {
                    plan.insert(channel, choice, first, mateChoice);
                    return true;
                }
            }
        }
        return false;
    }

    private boolean suitsMate(int channel, int choice, int mateChoice) {
        int mate = channel ^ 1;
        if (guide.candidates(channel / 2).excess(channel % 2, choice, mateChoice) == Candidates.UNPAIRED) {
            return false;
        }
        SizedRoute covered = plan.covered(mate, choice);
        return covered == null
                || occupancy.findClashes(occupancy.route(mate), occupancy.first(mate), covered, mate) == 0;
    }

    private double expense(int channel, int choice) {
        SizedRoute route = route(channel, choice);
        return instance.problem().carriers(instance.commodityOf(channel / 2).request(), route.mode)
                + route.km / KM_PER_CARRIER;
    }

    private SizedRoute route(int channel, int choice) {
        return guide.candidates(channel / 2).route(channel % 2, choice);
    }
}
