package org.waveplan.api.format;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A file to be read, with what the command needs from it and the user's reading options. Not thread-safe. */
public final class Source {
    private final byte[] bytes;
    private final Need need;
    private final Map<String, String> options;
    private final Consumer<String> notes;
    private final List<String> columns;
    private final boolean series;
    private final Set<String> usedOptions;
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
        columns = List.of();
        series = false;
        usedOptions = new HashSet<>();
    }

    private Source(Source file, Consumer<String> notes, List<String> columns, boolean series) {
        bytes = file.bytes;
        need = file.need;
        options = file.options;
        usedOptions = file.usedOptions;
        this.notes = notes;
        this.columns = List.copyOf(columns);
        this.series = series;
    }

    public Need need() {
        return need;
    }

    /**
     * Returns the columns that the command will look up by {@link Rows#column}: those of a {@link Need#TABLE}, or the
     * further ones of a demand list. None of these is a demand's volume, and a row that fills one may lack a volume.
     */
    public List<String> columns() {
        return columns;
    }

    /** Says whether the command wants every traffic matrix that the file has, such as one from each sheet. */
    public boolean wantsSeries() {
        return series;
    }

    /** Returns the same file with other answers to {@link #columns} and {@link #wantsSeries}. */
    public Source wanting(List<String> wantedColumns, boolean wholeSeries) {
        return new Source(this, notes, wantedColumns, wholeSeries);
    }

    /**
     * Returns the value of a reading option, named without dashes, and counts the option as used. The user gets a note
     * on an option that no file of the command used.
     */
    public Optional<String> option(String name) {
        usedOptions.add(name);
        return peek(name);
    }

    /** Returns the value of a reading option without counting it as used. */
    public Optional<String> peek(String name) {
        return Optional.ofNullable(options.get(name));
    }

    /** Says whether {@link #option} was asked for this name, here or on a source made from this one. */
    public boolean used(String name) {
        return usedOptions.contains(name);
    }

    /** Tells the user about something that was left out or assumed. */
    public void note(String message) {
        notes.accept(message);
    }

    /** Returns the same file with its notes going elsewhere, as for a trial reading. */
    public Source withNotes(Consumer<String> otherNotes) {
        return new Source(this, otherNotes, columns, series);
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
            text = Decoding.text(bytes, () -> option("encoding"), notes);
        }
        return text;
    }
}
