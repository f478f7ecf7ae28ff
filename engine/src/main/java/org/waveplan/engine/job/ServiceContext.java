package org.waveplan.engine.job;

import org.waveplan.api.Context;
import org.waveplan.api.Parameters;

/** An evaluator's view of a run: its own parameters, and no way to the solver's side. */
record ServiceContext(Context run, Parameters parameters) implements Context {
    @Override
    public long seed() {
        return run.seed();
    }

    @Override
    public boolean stopped() {
        return run.stopped();
    }

    @Override
    public double secondsLeft() {
        return run.secondsLeft();
    }

    @Override
    public void note(String message) {
        run.note(message);
    }
}
