package org.waveplan.console.study;

import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.waveplan.console.command.Call;
import org.waveplan.model.BadInputException;
import org.waveplan.study.Engine;
import org.waveplan.study.LocalEngine;
import org.waveplan.study.Slurm;
import org.waveplan.study.SlurmEngine;
import org.waveplan.study.Study;
import org.waveplan.study.StudyFolder;
import picocli.CommandLine.Option;

/** The options that say where a study's runs are done. */
final class EngineOptions {
    private enum Kind {
        LOCAL,
        SLURM
    }

    @Option(names = "--engine", paramLabel = "NAME", order = 10, description = "local (default) or slurm.")
    private Kind kind = Kind.LOCAL;

    @Option(
            names = "--parallel",
            paramLabel = "N",
            order = 11,
            description = "Runs at once. Default: 1 locally, and no limit on Slurm.")
    private @Nullable Integer parallel;

    @Option(names = "--partition", paramLabel = "NAME", order = 12, description = "The Slurm partition.")
    private @Nullable String partition;

    @Option(
            names = "--time",
            paramLabel = "LIMIT",
            order = 13,
            description = "Slurm's time limit for each run, as sbatch takes it: minutes, or H:MM:SS.")
    private @Nullable String time;

    @Option(
            names = "--sbatch",
            paramLabel = "OPTION",
            order = 14,
            description = "A further option for sbatch, as in --sbatch=--mem=2G. Repeatable.")
    private List<String> sbatch = new ArrayList<>();

    void check() {
        if (parallel != null && parallel < 1) {
            throw new BadInputException("--parallel is " + parallel + "; give 1 or more");
        }
        if (kind == Kind.LOCAL && !sbatchOptions().isEmpty()) {
            throw new BadInputException(
                    "--partition, --time and --sbatch need --engine slurm; a run's budget belongs in the study file");
        }
    }

    Engine engine(Study study, StudyFolder folder, Call call) {
        if (kind == Kind.LOCAL) {
            PrintWriter summaries = new PrintWriter(Writer.nullWriter());
            return new LocalEngine(
                    folder,
                    (words, messages) ->
                            call.commands().run(words, Call.Caller.oneShot(study.folder(), summaries, messages)),
                    parallel == null ? 1 : parallel);
        }
        String launcher = System.getProperty("waveplan.launcher");
        if (launcher == null) {
            throw new BadInputException("--engine slurm needs Waveplan started by its script, bin/waveplan");
        }
        SlurmEngine.Settings settings = new SlurmEngine.Settings(
                Path.of(launcher),
                Path.of(System.getProperty("waveplan.home")),
                sbatchOptions(),
                parallel == null ? OptionalInt.empty() : OptionalInt.of(parallel));
        return new SlurmEngine(Slurm.onPath(), settings, study, folder, call::note);
    }

    private List<String> sbatchOptions() {
        List<String> options = new ArrayList<>(sbatch);
        if (partition != null) {
            options.add("--partition=" + partition);
        }
        if (time != null) {
            options.add("--time=" + time);
        }
        return options;
    }
}
