package org.waveplan.search.topology.lane;

/** A part of a lane's search with two limits, effort and a share of the run's budget, and ended by the nearer. */
public final class Stint {
    private final Lane<?> lane;
    private final long effortAtStart;
    private final double mostEffort;
    private final double progressAtStart;
    private final double progressSpan;

    Stint(Lane<?> lane, double mostEffort, double untilProgress) {
        this.lane = lane;
        this.effortAtStart = lane.effort().units();
        this.mostEffort = mostEffort;
        this.progressAtStart = lane.progress();
        this.progressSpan = untilProgress - progressAtStart;
    }

    /** Says whether the run and this stint both go on. */
    public boolean goOn() {
        return lane.goOn() && done() < 1;
    }

    /** Returns how much of the stint has passed, from 0 to 1. */
    public double done() {
        if (progressSpan <= 0) {
            return 1;
        }
        double byEffort = (lane.effort().units() - effortAtStart) / mostEffort;
        return Math.min(1, Math.max(byEffort, (lane.progress() - progressAtStart) / progressSpan));
    }

    /** Begins a stint that takes this share of what is left of this one. */
    public Stint part(double share) {
        double effortLeft = mostEffort - (lane.effort().units() - effortAtStart);
        double progressLeft = progressAtStart + progressSpan - lane.progress();
        return new Stint(lane, Math.max(1, share * effortLeft), lane.progress() + share * progressLeft);
    }
}
