package org.waveplan.engine.job;

import org.waveplan.api.Context;
import org.waveplan.api.problem.TaskRun;
import org.waveplan.engine.plugin.PluginFailure;

/** A service of a task's own kind, whose faults are laid at its bundle's door. */
record GuardedService<S>(Guard guard, S instance, Context context) implements TaskRun.Service<S> {
    @Override
    public void call(Runnable work) {
        guard.call(() -> {
            work.run();
            return true;
        });
    }

    @Override
    public RuntimeException fail(String offence) {
        return guard.attempt().fail(new PluginFailure(guard.service(), offence));
    }
}
