package org.waveplan.result;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.util.JsonRecyclerPools;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.waveplan.model.BadInputException;
import org.waveplan.model.InvalidDesignException;

/** Reads and writes result files, in the format of docs/results.md. Thread-safe. */
public final class ResultFiles {
    private static final String REMEDY = "; give a file as --out wrote it";

    /** It pools no buffers, because the usual pool is a ThreadLocal that would pin the bundle's class loader. */
    private static final JsonFactory JSON = JsonFactory.builder()
            .recyclerPool(JsonRecyclerPools.nonRecyclingPool())
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT)
            .build();

    private ResultFiles() {}

    /**
     * Reads a result to work with.
     *
     * @throws BadInputException if the file is unreadable, malformed, of a newer format, or fails {@link #verify}
     */
    public static Result<?> read(Path file) {
        try {
            return verify(file);
        } catch (InvalidDesignException e) {
            throw new BadInputException(file + " holds an invalid result: " + e.getMessage() + REMEDY, e);
        }
    }

    /**
     * Reads a result, and checks its design against every rule and its objective, bound and status against the design.
     *
     * @throws InvalidDesignException naming the first thing that does not hold
     * @throws BadInputException if the file is unreadable, malformed or of a newer format
     */
    public static Result<?> verify(Path file) {
        JsonValue root = parse(file);
        try {
            requireKnownFormat(file, root);
            return readLayout(root);
        } catch (JsonValue.MalformedException e) {
            throw new BadInputException(file + ": " + e.getMessage() + REMEDY, e);
        }
    }

    /** Says whether a file calls itself a result, of whatever version. Reads no further than that statement. */
    public static boolean isResult(Path file) {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (JsonParser parser = JSON.createParser(file.toFile())) {
            if (parser.nextToken() != JsonToken.START_OBJECT) {
                return false;
            }
            for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
                parser.nextToken();
                if (key.equals("format")) {
                    return ResultLayout.FORMAT.equals(parser.getText());
                }
                parser.skipChildren();
            }
            return false;
        } catch (IOException notJson) {
            return false;
        }
    }

    /** Writes a result with {@link AtomicFiles}. */
    public static void write(Result<?> result, Path file) {
        AtomicFiles.write(file, out -> generate(result, out));
    }

    /** Writes a result as UTF-8, and flushes the stream without closing it. */
    public static void write(Result<?> result, OutputStream out) {
        try {
            generate(result, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void generate(Result<?> result, OutputStream stream) throws IOException {
        try (JsonGenerator json = JSON.createGenerator(stream)) {
            JsonOutput out = new JsonOutput(json);
            out.object(() -> ResultLayout.write(result, out));
            json.writeRaw('\n');
        }
    }

    private static JsonValue parse(Path file) {
        if (!Files.exists(file) || Files.isDirectory(file)) {
            throw new BadInputException(file + (Files.exists(file) ? " is a folder" : " does not exist") + REMEDY);
        }
        try (JsonParser parser = JSON.createParser(file.toFile())) {
            return JsonTree.parse(parser);
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            String place = at == null ? "" : ", line " + at.getLineNr();
            String cause = e instanceof JsonEOFException
                    ? "it is cut short"
                    : e.getOriginalMessage().split("[:(]", 2)[0].strip();
            throw new BadInputException(file + place + ": not a result in JSON (" + cause + ")" + REMEDY, e);
        } catch (IOException e) {
            throw new BadInputException("cannot read " + file + ": " + e.getMessage(), e);
        }
    }

    private static void requireKnownFormat(Path file, JsonValue root) {
        if (!ResultLayout.FORMAT.equals(root.get("format").orElse(JsonValue::text, ""))) {
            throw new BadInputException(file + " is no Waveplan result" + REMEDY);
        }
        int version = root.get("formatVersion").integer();
        if (version > ResultLayout.VERSION) {
            throw new BadInputException(file + " has formatVersion " + version + ", and this Waveplan reads up to "
                    + ResultLayout.VERSION + "; use a newer Waveplan");
        }
        if (version < 1) {
            throw root.get("formatVersion").mustBe("1 or more");
        }
    }

    private static Result<?> readLayout(JsonValue root) {
        try {
            return ResultLayout.read(root);
        } catch (BadInputException impossible) {
            throw new InvalidDesignException("the instance is impossible: " + impossible.getMessage());
        }
    }
}
