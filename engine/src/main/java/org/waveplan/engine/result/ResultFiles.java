package org.waveplan.engine.result;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonEOFException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.waveplan.api.json.JsonValue;
import org.waveplan.api.problem.ProblemKind;
import org.waveplan.api.problem.Result;
import org.waveplan.engine.plugin.Kinds;
import org.waveplan.model.BadInputException;
import org.waveplan.model.InvalidDesignException;

/** Reads result files, in the format of docs/results.md. Thread-safe. */
public final class ResultFiles {
    private static final String REMEDY = "; give a file as --out wrote it";

    private final Kinds kinds;

    public ResultFiles(Kinds kinds) {
        this.kinds = kinds;
    }

    /**
     * Reads a result to work with.
     *
     * @throws BadInputException if the file is unreadable, malformed, of a newer format, or fails {@link #verify}
     */
    public Result<?, ?> read(Path file) {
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
    public Result<?, ?> verify(Path file) {
        JsonValue root = parse(file);
        try {
            requireKnownFormat(file, root);
            return readLayout(kindOf(file, root), root);
        } catch (JsonValue.MalformedException e) {
            throw new BadInputException(file + ": " + e.getMessage() + REMEDY, e);
        }
    }

    public Kinds kinds() {
        return kinds;
    }

    /** Says whether a file calls itself a result, of whatever version. Reads no further than that statement. */
    public static boolean isResult(Path file) {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (JsonParser parser = JsonOutput.JSON.createParser(file.toFile())) {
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

    private static JsonValue parse(Path file) {
        if (!Files.exists(file) || Files.isDirectory(file)) {
            throw new BadInputException(file + (Files.exists(file) ? " is a folder" : " does not exist") + REMEDY);
        }
        try (JsonParser parser = JsonOutput.JSON.createParser(file.toFile())) {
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

    private ProblemKind<?, ?> kindOf(Path file, JsonValue root) {
        try {
            return kinds.named(root.get("problem").text());
        } catch (BadInputException missing) {
            throw new BadInputException(file + ": " + missing.getMessage(), missing);
        }
    }

    private static Result<?, ?> readLayout(ProblemKind<?, ?> kind, JsonValue root) {
        try {
            return ResultLayout.read(kind, root);
        } catch (BadInputException impossible) {
            throw new InvalidDesignException("the instance is impossible: " + impossible.getMessage());
        }
    }
}
