package org.waveplan.result;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToIntFunction;

/** Streams JSON with one route, link or matrix row a line. */
final class JsonOutput {
    /** Writes some members of an object. */
    interface Members {
        void write() throws IOException;
    }

    /** Writes one item of a list. */
    interface Item<T> {
        void write(T item) throws IOException;
    }

    private static final double LARGEST_EXACT_INTEGER = 0x1p53;

    private final JsonGenerator json;

    JsonOutput(JsonGenerator json) {
        this.json = json.setPrettyPrinter(new RowPerLine());
    }

    /** Starts a member; one call that writes a value must follow. */
    JsonOutput key(String key) throws IOException {
        json.writeFieldName(key);
        return this;
    }

    void object(Members members) throws IOException {
        json.writeStartObject();
        members.write();
        json.writeEndObject();
    }

    <T> void list(Iterable<T> items, Item<T> writer) throws IOException {
        json.writeStartArray();
        for (T item : items) {
            writer.write(item);
        }
        json.writeEndArray();
    }

    /** Writes a list of objects, each with the members that the writer gives it. */
    <T> void objects(List<T> items, Item<T> members) throws IOException {
        list(items, item -> object(() -> members.write(item)));
    }

    <T> void pairs(List<T> pairs, ToIntFunction<T> first, ToIntFunction<T> second) throws IOException {
        list(pairs, pair -> integers(first.applyAsInt(pair), second.applyAsInt(pair)));
    }

    void text(String text) throws IOException {
        json.writeString(text);
    }

    void integer(long value) throws IOException {
        json.writeNumber(value);
    }

    void integers(int... values) throws IOException {
        json.writeArray(values, 0, values.length);
    }

    /** Writes every digit; a whole number gets no fraction, and what JSON cannot hold becomes null. */
    void number(double value) throws IOException {
        if (!Double.isFinite(value)) {
            nothing();
        } else if (value == Math.rint(value) && Math.abs(value) < LARGEST_EXACT_INTEGER) {
            json.writeNumber((long) value);
        } else {
            json.writeNumber(value);
        }
    }

    void numbers(double... values) throws IOException {
        json.writeStartArray();
        for (double value : values) {
            number(value);
        }
        json.writeEndArray();
    }

    void optional(String key, OptionalDouble value) throws IOException {
        if (value.isPresent()) {
            key(key).number(value.getAsDouble());
        }
    }

    void scalar(Object value) throws IOException {
        json.writeObject(value instanceof Number || value instanceof Boolean ? value : value.toString());
    }

    void nothing() throws IOException {
        json.writeNull();
    }

    /** Breaks lines in the three outer levels only. */
    private static final class RowPerLine extends MinimalPrettyPrinter {
        private static final long serialVersionUID = 1;
        private static final String[] BREAKS = {"\n", "\n ", "\n  ", "\n   "};

        @Override
        public void beforeObjectEntries(JsonGenerator json) throws IOException {
            newLine(json, 0);
        }

        @Override
        public void beforeArrayValues(JsonGenerator json) throws IOException {
            newLine(json, 0);
        }

        @Override
        public void writeObjectFieldValueSeparator(JsonGenerator json) throws IOException {
            json.writeRaw(": ");
        }

        @Override
        public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
            json.writeRaw(',');
            newLine(json, 0);
        }

        @Override
        public void writeArrayValueSeparator(JsonGenerator json) throws IOException {
            writeObjectEntrySeparator(json);
        }

        @Override
        public void writeEndObject(JsonGenerator json, int entries) throws IOException {
            close(json, entries, '}');
        }

        @Override
        public void writeEndArray(JsonGenerator json, int values) throws IOException {
            close(json, values, ']');
        }

        private static void close(JsonGenerator json, int items, char bracket) throws IOException {
            if (items > 0) {
                newLine(json, 1);
            }
            json.writeRaw(bracket);
        }

        private static void newLine(JsonGenerator json, int outdent) throws IOException {
            int depth = json.getOutputContext().getNestingDepth();
            if (depth < BREAKS.length) {
                json.writeRaw(BREAKS[depth - outdent]);
            }
        }
    }
}
