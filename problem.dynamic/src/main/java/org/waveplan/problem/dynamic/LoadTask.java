package org.waveplan.problem.dynamic;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.waveplan.api.command.Output;
import org.waveplan.api.dynamic.Policy;
import org.waveplan.api.problem.Result;
import org.waveplan.api.problem.TaskRun;
import org.waveplan.problem.dynamic.model.Blocking;
import org.waveplan.problem.dynamic.model.DynamicProblem;
import org.waveplan.problem.dynamic.model.Load;
import org.waveplan.problem.dynamic.simulation.CallLog;
import org.waveplan.problem.dynamic.simulation.LogSpool;
import org.waveplan.problem.dynamic.simulation.Simulation;

/** Measures the blocking at one load, or of a trace. */
final class LoadTask extends SimulationTask {
    private final Optional<Output> log;
    private final Function<CallLog, Simulation> starter;
    private volatile @Nullable Simulation simulation;
    private volatile @Nullable LogSpool spool;

    LoadTask(DynamicProblem problem, String policy, Optional<Output> log, Function<CallLog, Simulation> starter) {
        super(problem, policy);
        this.log = log;
        this.starter = starter;
    }

    @Override
    public String label() {
        return problem().load() instanceof Load.Fixed fixed
                ? "e" + BigDecimal.valueOf(fixed.erlangs()).stripTrailingZeros().toPlainString()
                : "";
    }

    @Override
    public void search(TaskRun<Blocking> run) {
        Simulation current = simulation;
        if (current == null) {
            LogSpool opened =
                    log.isPresent() ? new LogSpool(problem().plant().fibres().network()) : null;
            current = starter.apply(opened == null ? CallLog.NONE : opened);
            spool = opened;
            simulation = current;
        }
        // A log is one stream, so its replications take turns.
        current.run(run.service(Policy.class), log.isPresent() ? 1 : run.threads(), run::replace);
    }

    @Override
    public Result<DynamicProblem, Blocking> conclude(Result<DynamicProblem, Blocking> result) {
        LogSpool calls = spool;
        simulation = null;
        spool = null;
        if (calls != null) {
            calls.writeTo(log.orElseThrow());
        }
        return result;
    }
}
