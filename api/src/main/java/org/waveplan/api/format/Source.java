package org.waveplan.api.format;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A file to be read, with what the command needs from it and the user's reading options. Not thread-safe. */
public final class Source {
    private final byte[] bytes;
    private final Need need;
    private final Map<String, String> options;
    private final Consumer<String> notes;
    private @Nullable String head;
    private @Nullable String text;

    /**
     * Wraps a file's bytes, which the caller must leave unchanged.
     *
     * @param options the reading options that the user gave, named without dashes, such as {@code layer}
     * @param notes where remarks for the user go
     */
    public Source(byte[] bytes, Need need, Map<String, String> options, Consumer<String> notes) {
        this.bytes = bytes;
        this.need = need;
        this.options = Map.copyOf(options);
        this.notes = notes;
    }

    public Need need() {
        return need;
    }

    /** Returns the value of a reading option, named without dashes. */
    public Optional<String> option(String name) {
        return Optional.ofNullable(options.get(name));
    }

    /** Tells the user about something that was left out or assumed. */
    public void note(String message) {
        notes.accept(message);
    }

    /** Returns the same file with its notes going elsewhere, as for a trial reading. */
    public Source withNotes(Consumer<String> otherNotes) {
        return new Source(bytes, need, options, otherNotes);
    }

    /** Says whether the file is something other than text in any encoding. */
    public boolean isBinary() {
        return head().isEmpty() && Decoding.isBinary(bytes);
    }

    /** Opens the file's bytes. */
    public InputStream open() {
        return new ByteArrayInputStream(bytes);
    }

    /** Returns the first 64 kB as text without leading white space, or nothing for a binary file. Never fails. */
    public String head() {
        if (head == null) {
            head = Decoding.head(bytes);
        }
        return head;
    }

    /**
     * Returns the whole file as text, whatever its encoding, without a byte-order mark and with {@code \n} ending lines.
     *
     * @throws org.waveplan.model.BadInputException if the encoding cannot be told
     */
    public String text() {
        if (text == null) {
            text = Decoding.text(bytes, option("encoding"), notes);
        }
        return text;
    }
}
