package org.waveplan.search.topology.lane;

import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.waveplan.search.topology.lane.Lanes.Scored;

/**
 * One thread's part of a run: its randomness, its effort, and its view of the budget and of the best design.
 *
 * @param <D> the kind of design
 */
public final class Lane<D> {
    private static final long POLL_EVERY = Lanes.STEP;
    private static final long MEET_EVERY = 150 * Lanes.STEP;

    private final Lanes<D> team;
    private final int index;
    private final SplittableRandom random;
    private final Effort effort = new Effort();
    private @Nullable Scored<D> heldOffer;
    private long nextPoll;
    private long nextMeeting = MEET_EVERY;
    private double progress;

    Lane(Lanes<D> team, int index, SplittableRandom random) {
        this.team = team;
        this.index = index;
        this.random = random;
    }

    public int index() {
        return index;
    }

    public SplittableRandom random() {
        return random;
    }

    public Effort effort() {
        return effort;
    }

    /** Says whether the run goes on. Call it after every small piece of work; it may wait for the other lanes. */
    public boolean goOn() {
        if (effort.units() >= nextPoll) {
            nextPoll = effort.units() + POLL_EVERY;
            progress = team.progress(effort.units());
            team.pollStop();
            if (team.inLockstep() && effort.units() >= nextMeeting) {
                nextMeeting = effort.units() + MEET_EVERY;
                team.meet();
            }
        }
        return progress < 1 && !team.halted();
    }

    /** Returns the share of the run's budget that was used at the last {@link #goOn}. */
    public double progress() {
        return progress;
    }

    /** Begins a part of the search that ends after this effort, or at this share of the run's budget. */
    public Stint stint(double mostEffort, double untilProgress) {
        return new Stint(this, mostEffort, untilProgress);
    }

    /** Hands in a design, which is kept if it is the best so far. */
    public void offer(D design, double score) {
        if (score < bestScore()) {
            if (team.inLockstep()) {
                heldOffer = new Scored<>(design, score);
            } else {
                team.publish(new Scored<>(design, score));
                team.pollStop();
            }
        }
    }

    /** Returns the best design that this lane knows of. */
    public Optional<Scored<D>> best() {
        return heldOffer == null ? team.best() : Optional.of(heldOffer);
    }

    public double bestScore() {
        Optional<Scored<D>> best = best();
        return best.isPresent() ? best.get().score() : Double.POSITIVE_INFINITY;
    }

    Optional<Scored<D>> takeOffer() {
        Optional<Scored<D>> offer = Optional.ofNullable(heldOffer);
        heldOffer = null;
        return offer;
    }
}
