package org.waveplan.search.parallel;

/** A part of a thread's search with two limits, effort and a share of the run's budget, and ended by the nearer. */
public final class Phase {
    private final SearchThread<?> thread;
    private final long effortAtStart;
    private final double mostEffort;
    private final double progressAtStart;
    private final double progressSpan;

    Phase(SearchThread<?> thread, double mostEffort, double untilProgress) {
        this.thread = thread;
        this.effortAtStart = thread.effort().units();
        this.mostEffort = mostEffort;
        this.progressAtStart = thread.progress();
        this.progressSpan = untilProgress - progressAtStart;
    }

    /** Says whether the run and this phase both go on. */
    public boolean goOn() {
        return thread.goOn() && done() < 1;
    }

    /** Returns how much of the phase has passed, from 0 to 1. */
    public double done() {
        if (progressSpan <= 0) {
            return 1;
        }
        double byEffort = (thread.effort().units() - effortAtStart) / mostEffort;
        return Math.min(1, Math.max(byEffort, (thread.progress() - progressAtStart) / progressSpan));
    }

    /** Begins a phase that takes this share of what is left of this one. */
    public Phase part(double share) {
        double effortLeft = mostEffort - (thread.effort().units() - effortAtStart);
        double progressLeft = progressAtStart + progressSpan - thread.progress();
        return new Phase(thread, Math.max(1, share * effortLeft), thread.progress() + share * progressLeft);
    }
}
