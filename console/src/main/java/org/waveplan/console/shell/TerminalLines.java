package org.waveplan.console.shell;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.apache.felix.gogo.jline.Parser;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jline.terminal.impl.DumbTerminal;
import org.jline.utils.OSUtils;
import org.jline.utils.Signals;
import org.slf4j.LoggerFactory;
import org.waveplan.console.command.Commands;

/** Statements typed at a terminal, with editing, history and completion. Ctrl-C ends a command and not the shell. */
final class TerminalLines implements Lines {
    private static final long MILLIS_FOR_SIGNAL = 100;

    private final Semaphore ctrlCs = new Semaphore(0);
    private final Terminal terminal;
    private final LineReader reader;

    TerminalLines(Gogo gogo, Commands commands, Path home) throws IOException {
        terminal = TerminalBuilder.builder().system(true).dumb(true).build();
        terminal.handle(Terminal.Signal.INT, signal -> gogo.interrupt());
        if (terminal instanceof DumbTerminal) {
            // JLine hears signals only on a terminal that it can control.
            Signals.register("INT", () -> {
                ctrlCs.release();
                terminal.raise(Terminal.Signal.INT);
            });
        }
        reader = LineReaderBuilder.builder()
                .terminal(terminal)
                .parser(new Parser())
                .completer(new Completion(gogo, commands))
                .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
                .build();
        try {
            reader.setVariable(
                    LineReader.HISTORY_FILE, Files.createDirectories(home).resolve("history"));
        } catch (IOException readOnly) {
            LoggerFactory.getLogger(TerminalLines.class).warn("History is not kept: {}", readOnly.toString());
        }
        gogo.attach(terminal, reader);
        terminal.writer().println("Waveplan shell. 'help' lists the commands, Tab completes, Ctrl-D leaves.");
    }

    @Override
    public Optional<String> next() {
        ctrlCs.drainPermits();
        try {
            return Optional.of(reader.readLine("waveplan> "));
        } catch (UserInterruptException ctrlC) {
            return Optional.of("");
        } catch (EndOfFileException ctrlD) {
            return OSUtils.IS_WINDOWS && ctrlCFollows() ? Optional.of("") : Optional.empty();
        }
    }

    /** On Windows, Ctrl-C first ends the read as if the input had ended. */
    private boolean ctrlCFollows() {
        try {
            return ctrlCs.tryAcquire(MILLIS_FOR_SIGNAL, TimeUnit.MILLISECONDS);
        } catch (InterruptedException ctrlC) {
            return true;
        }
    }

    @Override
    public void close() throws IOException {
        // JLine restores the settings through stty, for which an interrupted thread would not wait.
        Thread.interrupted();
        terminal.close();
    }
}
