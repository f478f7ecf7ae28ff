package org.waveplan.console.shell;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.apache.felix.gogo.jline.Parser;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.slf4j.LoggerFactory;
import org.waveplan.console.command.Commands;

/** Statements typed at a terminal, with editing, history and completion. Ctrl-C ends a command and not the shell. */
final class TerminalLines implements Lines {
    private final Terminal terminal;
    private final LineReader reader;

    TerminalLines(Gogo gogo, Commands commands, Path home) throws IOException {
        terminal = TerminalBuilder.builder().system(true).dumb(true).build();
        terminal.handle(Terminal.Signal.INT, signal -> gogo.interrupt());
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
        try {
            return Optional.of(reader.readLine("waveplan> "));
        } catch (UserInterruptException ctrlC) {
            return Optional.of("");
        } catch (EndOfFileException ctrlD) {
            return Optional.empty();
        }
    }

    @Override
    public void close() throws IOException {
        terminal.close();
    }
}
