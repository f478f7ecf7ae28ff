package org.waveplan.console.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.FilterWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;

/** UTF-8 output in which a name from a file cannot act as a terminal's control sequence. */
public final class PlainText extends FilterWriter {
    private PlainText(OutputStream stream) {
        super(new OutputStreamWriter(stream, UTF_8));
    }

    public static PrintWriter to(OutputStream stream) {
        return new PrintWriter(new PlainText(stream), true);
    }

    /** Returns the process's own output, which Gogo and plug-ins cannot redirect. */
    public static PrintWriter standardOutput() {
        return to(new FileOutputStream(FileDescriptor.out));
    }

    public static PrintWriter standardError() {
        return to(new FileOutputStream(FileDescriptor.err));
    }

    @Override
    public void write(int character) throws IOException {
        write(new char[] {(char) character}, 0, 1);
    }

    @Override
    public void write(String text, int offset, int length) throws IOException {
        write(text.toCharArray(), offset, length);
    }

    @Override
    public void write(char[] text, int offset, int length) throws IOException {
        char[] shown = new char[length];
        for (int index = 0; index < length; index++) {
            char character = text[offset + index];
            boolean harmless = character >= ' ' || character == '\n' || character == '\r' || character == '\t';
            shown[index] = harmless ? character : '?';
        }
        out.write(shown);
    }
}
