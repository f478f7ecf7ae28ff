package org.waveplan.result;

import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Parses JSON into a tree that is small enough for a million routes: an object is an array of alternating keys and
 * values, a list of numbers is a {@code double[]}, and any other list is a {@link List}.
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
        return JsonValue.root(root);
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
        List<@Nullable Object> keysAndValues = new ArrayList<>(4);
        for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
            parser.nextToken();
            keysAndValues.add(key);
            keysAndValues.add(value());
        }
        return keysAndValues.toArray();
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
