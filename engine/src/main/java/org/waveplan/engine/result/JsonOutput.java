package org.waveplan.engine.result;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.JsonRecyclerPools;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.waveplan.api.json.JsonObject;

/** Writes a tree of {@link JsonObject}s with one route, link or matrix row a line. */
public final class JsonOutput {
    /** It pools no buffers, because the usual pool is a ThreadLocal that would pin the bundle's class loader. */
    static final JsonFactory JSON = JsonFactory.builder()
            .recyclerPool(JsonRecyclerPools.nonRecyclingPool())
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT)
            .build();

    private static final double LARGEST_EXACT_INTEGER = 0x1p53;

    private JsonOutput() {}

    /** Writes UTF-8 and a final line break, and flushes the stream without closing it. */
    public static void write(JsonObject root, OutputStream out) throws IOException {
        try (JsonGenerator json = JSON.createGenerator(out).setPrettyPrinter(new RowPerLine())) {
            write(root, json);
            json.writeRaw('\n');
        }
    }

    /** Returns the same as {@link #write}, without the final line break. */
    public static String text(JsonObject root) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            write(root, bytes);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return bytes.toString(UTF_8).strip();
    }

    /** Returns the tree on one line. */
    public static String compact(JsonObject root) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = JSON.createGenerator(text)) {
            write(root, json);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text.toString();
    }

    private static void write(@Nullable Object value, JsonGenerator json) throws IOException {
        if (value instanceof JsonObject object) {
            json.writeStartObject();
            for (String key : object.keys()) {
                json.writeFieldName(key);
                write(object.get(key), json);
            }
            json.writeEndObject();
        } else if (value instanceof List<?> items) {
            json.writeStartArray();
            for (Object item : items) {
                write(item, json);
            }
            json.writeEndArray();
        } else if (value instanceof int[] integers) {
            json.writeArray(integers, 0, integers.length);
        } else if (value instanceof double[] numbers) {
            json.writeStartArray();
            for (double number : numbers) {
                writeNumber(number, json);
            }
            json.writeEndArray();
        } else if (value instanceof Double number) {
            writeNumber(number, json);
        } else {
            json.writeObject(value);
        }
    }

    /** Writes every digit; a whole number gets no fraction, and what JSON cannot hold becomes null. */
    private static void writeNumber(double value, JsonGenerator json) throws IOException {
        if (!Double.isFinite(value)) {
            json.writeNull();
        } else if (value == Math.rint(value) && Math.abs(value) < LARGEST_EXACT_INTEGER) {
            json.writeNumber((long) value);
        } else {
            json.writeNumber(value);
        }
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
