package org.waveplan.solver.spectrum.evict;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.waveplan.search.spectrum.plan.Instance;
import org.waveplan.search.spectrum.plan.LiveChannels;
import org.waveplan.search.spectrum.plan.SizedRoute;
import org.waveplan.solver.spectrum.place.Draft;
import org.waveplan.solver.spectrum.place.Occupancy;

/**
 * The state of one search: channels that are placed without a clash, and a pool of those that wait. The two channels of
 * a demand are mates. A placed shared backup covers the working route that was last chosen, even while that one waits.
 */
final class PartialPlan {
    final Occupancy occupancy;
    final IndexSet pool;
    /** The live channels that are placed elsewhere or not at all. */
    final IndexSet moved;

    private final Guide guide;
    private final Instance instance;
    private final LiveChannels live;
    private final Weights weights;
    private final int[] choices;
    private final int[] liveChoices;

    PartialPlan(Guide guide, Weights weights) {
        this.guide = guide;
        this.weights = weights;
        instance = guide.instance();
        live = instance.live();
        occupancy = new Occupancy(instance);
        choices = new int[2 * instance.demandCount()];
        pool = new IndexSet(choices.length);
        moved = new IndexSet(choices.length);
        liveChoices = new int[choices.length];
        Arrays.setAll(liveChoices, channel -> {
            SizedRoute route = live.route(channel);
            return route == null || !guide.isRoutable(channel / 2)
                    ? Occupancy.NONE
                    : guide.candidates(channel / 2).numberOf(channel % 2, route);
        });
    }

    int channels() {
        return choices.length;
    }

    /** Takes over a draft whose routes are all candidates. The pool is then empty. */
    void load(Draft draft) {
        for (int channel = 0; channel < choices.length; channel++) {
            drop(channel);
            SizedRoute route = draft.route(channel);
            if (route != null) {
                choices[channel] = guide.candidates(channel / 2).numberOf(channel % 2, route);
                occupancy.place(channel, draft);
            }
            noteMove(channel);
        }
        reweighAll();
    }

    int choice(int channel) {
        return choices[channel];
    }

    /** Returns the number of a live channel's route, or {@link Occupancy#NONE}. */
    int liveChoice(int channel) {
        return liveChoices[channel];
    }

    /** Says whether a channel is live, and its old place lies below the top. */
    boolean canReturn(int channel, int top) {
        SizedRoute route = live.route(channel);
        return route != null && liveChoices[channel] != Occupancy.NONE && live.first(channel) + route.width <= top;
    }

    boolean isWhereItWas(int channel) {
        return occupancy.isPlaced(channel)
                && choices[channel] == liveChoices[channel]
                && occupancy.first(channel) == live.first(channel);
    }

    /** Returns the working route that a channel covers, if it is a shared backup. */
    @Nullable
    SizedRoute covered(int channel, int mateChoice) {
        return channel % 2 == 1 && instance.commodityOf(channel / 2).shares()
                ? guide.candidates(channel / 2).route(0, mateChoice)
                : null;
    }

    /** Places a channel that is not placed and evicts all that is in its way, its mate too unless that keeps its route. */
    void insert(int channel, int choice, int first, int mateChoice) {
        int mate = channel ^ 1;
        if (occupancy.isPlaced(mate) && choices[mate] != mateChoice) {
            evict(mate);
        }
        SizedRoute route = guide.candidates(channel / 2).route(channel % 2, choice);
        SizedRoute covered = covered(channel, mateChoice);
        evictClashes(route, first, covered, Occupancy.NONE);
        SizedRoute coveredByMate = covered(mate, choice);
        if (coveredByMate != null && occupancy.isPlaced(mate)) {
            evictClashes(occupancy.route(mate), occupancy.first(mate), coveredByMate, mate);
            occupancy.cover(mate, coveredByMate);
        }
        choices[channel] = choice;
        choices[mate] = mateChoice;
        pool.remove(channel);
        occupancy.place(channel, route, first, covered);
        noteMove(channel);
        reweigh(channel);
        reweigh(mate);
    }

    private void evictClashes(SizedRoute route, int first, @Nullable SizedRoute covered, int ignored) {
        for (int index = occupancy.findClashes(route, first, covered, ignored) - 1; index >= 0; index--) {
            evict(occupancy.clash(index));
        }
    }

    void evict(int channel) {
        drop(channel);
        pool.add(channel);
    }

    /** Takes a channel out of the spectrum and out of the pool. */
    void drop(int channel) {
        if (occupancy.isPlaced(channel)) {
            occupancy.lift(channel);
            noteMove(channel);
        }
        pool.remove(channel);
    }

    private void noteMove(int channel) {
        if (isWhereItWas(channel)) {
            moved.remove(channel);
        } else if (live.route(channel) != null) {
            moved.add(channel);
        }
    }

    void reweighAll() {
        for (int channel = 0; channel < choices.length; channel++) {
            reweigh(channel);
        }
    }

    private void reweigh(int channel) {
        if (occupancy.isPlaced(channel)) {
            Candidates candidates = guide.candidates(channel / 2);
            int role = channel % 2;
            int mateChoice = choices[channel ^ 1];
            long detour = (long) candidates.excess(role, choices[channel], mateChoice)
                    - candidates.leastExcess(1 - role, mateChoice);
            occupancy.weigh(channel, weights.of(channel, detour, isWhereItWas(channel)));
        }
    }
}
