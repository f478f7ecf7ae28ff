package org.waveplan.console.shell;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Phaser;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Function;
import org.jspecify.annotations.Nullable;
import org.waveplan.console.command.Call;
import org.waveplan.console.command.Commands;
import org.waveplan.console.command.ExitCode;
import org.waveplan.console.command.PlainText;
import org.waveplan.engine.job.Job;

/** Adapts Waveplan's commands to Gogo functions, which have values where commands have exit codes. */
final class GogoCommands {
    private final Commands commands;
    private final PrintWriter err;
    private final Statuses statuses;

    /** The shell's thread, and each command that is running. */
    private final Phaser running = new Phaser(1);

    GogoCommands(Commands commands, Statuses statuses, PrintWriter err) {
        this.statuses = statuses;
        this.commands = commands;
        this.err = err;
    }

    Function function(String name) {
        return (session, arguments) -> {
            running.register();
            try {
                return call(name, arguments, session);
            } finally {
                running.arriveAndDeregister();
            }
        };
    }

    /**
     * Waits for the commands of a statement, which Gogo leaves behind on Ctrl-C while they still have a design to save,
     * and returns the exit code of the first whose failure the statement did not deal with.
     */
    int settle() {
        running.arriveAndAwaitAdvance();
        return statuses.endLine();
    }

    private @Nullable Job call(String name, List<Object> arguments, CommandSession session) throws Statuses.Failed {
        List<Object> words = new ArrayList<>(List.of(name));
        for (Object argument : arguments) {
            // A pattern such as *.json arrives as a list, and a variable that was never set as null.
            words.addAll(
                    argument instanceof Collection<?> many ? many : List.of(Objects.requireNonNullElse(argument, "")));
        }
        Path here = Path.of("");
        Path directory = session.currentDir().equals(here.toAbsolutePath()) ? here : session.currentDir();
        List<Job> value = new ArrayList<>();
        // System.out is this statement's own stream, so pipes and redirections work.
        int code = commands.run(words, new Call.Caller(directory, PlainText.to(System.out), err, true, value::add));
        if (code == ExitCode.INTERRUPTED) {
            // So that a loop around the command ends too.
            Thread.currentThread().interrupt();
        }
        statuses.record(code);
        return value.isEmpty() ? null : value.get(0);
    }
}
