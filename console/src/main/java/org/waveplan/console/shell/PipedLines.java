package org.waveplan.console.shell;

import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.apache.felix.gogo.runtime.EOFError;
import org.apache.felix.gogo.runtime.Parser;
import org.apache.felix.gogo.runtime.SyntaxError;

/** Statements from a pipe or a file. One with an open bracket or quote goes on in the next line. */
final class PipedLines implements Lines {
    private final BufferedReader input =
            new BufferedReader(new InputStreamReader(new FileInputStream(FileDescriptor.in), StandardCharsets.UTF_8));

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
