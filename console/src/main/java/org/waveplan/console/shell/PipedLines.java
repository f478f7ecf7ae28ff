package org.waveplan.console.shell;

import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.apache.felix.gogo.runtime.EOFError;
import org.apache.felix.gogo.runtime.Parser;
import org.apache.felix.gogo.runtime.SyntaxError;
import org.jline.terminal.Size;
import org.jline.terminal.Terminal;
import org.jline.terminal.impl.DumbTerminal;

/** Statements from a pipe or a file. One with an open bracket or quote goes on in the next line. */
final class PipedLines implements Lines {
    private static final int COLUMNS = 80;

    private final BufferedReader input =
            new BufferedReader(new InputStreamReader(new FileInputStream(FileDescriptor.in), StandardCharsets.UTF_8));

    PipedLines(Gogo gogo) throws IOException {
        // Gogo's own commands need a terminal to measure, and leave out their colours on a dumb one.
        Terminal plain = new DumbTerminal(InputStream.nullInputStream(), OutputStream.nullOutputStream());
        plain.setSize(new Size(COLUMNS, 0));
        gogo.attach(plain);
    }

    @Override
    public Optional<String> next() throws IOException {
        String statement = input.readLine();
        if (statement == null) {
            return Optional.empty();
        }
        StringBuilder whole = new StringBuilder(statement.replaceFirst("^\\x{FEFF}", ""));
        while (isUnfinished(whole.toString())) {
            String more = input.readLine();
            if (more == null) {
                break;
            }
            whole.append('\n').append(more);
        }
        return Optional.of(whole.toString());
    }

    private static boolean isUnfinished(String statement) {
        try {
            new Parser(statement).program();
            return false;
        } catch (SyntaxError error) {
            return error instanceof EOFError;
        }
    }

    @Override
    public void close() throws IOException {
        input.close();
    }
}
