package org.waveplan.engine.result;

import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.waveplan.api.json.JsonObject;
import org.waveplan.api.json.JsonValue;

/**
 * Parses JSON into a tree that is small enough for a million routes: an object is a {@link JsonObject},
 * a list of numbers is a {@code double[]}, and any other list is a {@link List}.
 */
final class JsonTree {
    private final JsonParser parser;
    private double[] numbers = new double[64];

    private JsonTree(JsonParser parser) {
        this.parser = parser;
    }

    static JsonValue parse(JsonParser parser) throws IOException {
        parser.nextToken();
        Object root = new JsonTree(parser).value();
        if (parser.nextToken() != null) {
            throw new JsonParseException(parser, "more text follows the result");
        }
        return JsonValue.of(root);
    }

    private @Nullable Object value() throws IOException {
        if (!parser.hasCurrentToken()) {
            throw new JsonParseException(parser, "the file is empty");
        }
        return switch (parser.currentToken()) {
            case START_OBJECT -> object();
            case START_ARRAY -> list();
            case VALUE_STRING -> parser.getText();
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> parser.getNumberValue();
            case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
            default -> null;
        };
    }

    private Object object() throws IOException {
        JsonObject object = new JsonObject();
        for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
            parser.nextToken();
            object.put(key, value());
        }
        return object;
    }

    private Object list() throws IOException {
        int count = 0;
        while (parser.nextToken().isNumeric()) {
            if (count == numbers.length) {
                numbers = Arrays.copyOf(numbers, 2 * count);
            }
            numbers[count++] = parser.getDoubleValue();
        }
        if (parser.currentToken() == JsonToken.END_ARRAY) {
            return Arrays.copyOf(numbers, count);
        }
        List<@Nullable Object> items = new ArrayList<>();
        Arrays.stream(numbers, 0, count).forEach(items::add);
        do {
            items.add(value());
        } while (parser.nextToken() != JsonToken.END_ARRAY);
        return items;
    }
}
