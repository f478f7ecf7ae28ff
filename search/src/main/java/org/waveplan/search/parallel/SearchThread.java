package org.waveplan.search.parallel;

import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.waveplan.search.parallel.ParallelSearch.Scored;

/**
 * One thread's part of a run: its randomness, its effort, and its view of the budget and of the best design.
 *
 * @param <D> the kind of design
 */
public final class SearchThread<D> {
    private static final long POLL_EVERY = ParallelSearch.STEP;
    private static final long MEET_EVERY = 150 * ParallelSearch.STEP;

    private final ParallelSearch<D> search;
    private final int index;
    private final SplittableRandom random;
    private final Effort effort = new Effort();
    private @Nullable Scored<D> heldOffer;
    private long nextPoll;
    private long nextMeeting = MEET_EVERY;
    private double progress;

    SearchThread(ParallelSearch<D> search, int index, SplittableRandom random) {
        this.search = search;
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

    /** Says whether the run goes on. Call it after every small piece of work; it may wait for the other threads. */
    public boolean goOn() {
        if (effort.units() >= nextPoll) {
            nextPoll = effort.units() + POLL_EVERY;
            progress = search.progress(effort.units());
            search.pollStop();
            if (search.inLockstep() && effort.units() >= nextMeeting) {
                nextMeeting = effort.units() + MEET_EVERY;
                search.meet();
            }
        }
        return progress < 1 && !search.halted();
    }

    /** Returns the share of the run's budget that was used at the last {@link #goOn}. */
    public double progress() {
        return progress;
    }

    /** Begins a part of the search that ends after this effort, or at this share of the run's budget. */
    public Phase phase(double mostEffort, double untilProgress) {
        return new Phase(this, mostEffort, untilProgress);
    }

    /** Hands in a design, which is kept if it is the best so far. */
    public void offer(D design, double score) {
        if (score < bestScore()) {
            if (search.inLockstep()) {
                heldOffer = new Scored<>(design, score);
            } else {
                search.publish(new Scored<>(design, score));
                search.pollStop();
            }
        }
    }

    /** Returns the best design that this thread knows of. */
    public Optional<Scored<D>> best() {
        return heldOffer == null ? search.best() : Optional.of(heldOffer);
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
