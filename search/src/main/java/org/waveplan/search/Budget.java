package org.waveplan.search;

import org.waveplan.api.Run;

/** Counts a solver's steps against the run's step budget and clock. For the one thread that leads the search. */
public final class Budget {
    private final Run<?> run;
    private final double secondsAtStart;
    private long spent;

    public Budget(Run<?> run) {
        this.run = run;
        this.secondsAtStart = run.secondsLeft();
    }

    /** Takes one step if the run may go on, as in {@code while (budget.step())}. */
    public boolean step() {
        if (exhausted()) {
            return false;
        }
        spent++;
        return true;
    }

    public void spend(long steps) {
        spent += steps;
    }

    public boolean exhausted() {
        return stepsLeft() == 0 || run.stopped();
    }

    public long stepsLeft() {
        return Math.max(0, run.steps().orElse(Long.MAX_VALUE) - spent);
    }

    /** Says whether the user set steps or time, which then replace a paper's stop rule. */
    public boolean limited() {
        return run.steps().isPresent() || Double.isFinite(secondsAtStart);
    }

    /** Returns the share of the budget that is used: by steps if there are any, so that the run can be repeated. */
    public double progress() {
        if (run.steps().isPresent()) {
            return Math.min(1, spent / (double) Math.max(1, run.steps().getAsLong()));
        }
        if (!limited()) {
            return 0;
        }
        return secondsAtStart > 0 ? Math.min(1, 1 - run.secondsLeft() / secondsAtStart) : 1;
    }
}
