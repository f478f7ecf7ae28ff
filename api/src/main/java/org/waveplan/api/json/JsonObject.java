package org.waveplan.api.json;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A JSON object whose members keep their order. A value is null, a string, a boolean, a number, an {@code int[]}, a
 * {@code double[]}, another object, or a list of values; none is copied. A number that is not finite is written as null.
 */
public final class JsonObject {
    /** Keys and values by turns, which is small enough for a million routes. */
    private final List<@Nullable Object> members = new ArrayList<>(4);

    /** Returns a list that turns each item into a value only as it is read, so that a large design is not held twice. */
    public static <T> List<?> list(List<T> items, Function<? super T, ? extends @Nullable Object> value) {
        return new AbstractList<@Nullable Object>() {
            @Override
            public @Nullable Object get(int index) {
                return value.apply(items.get(index));
            }

            @Override
            public int size() {
                return items.size();
            }
        };
    }

    /** Adds a member under a key that is not yet in use. */
    public JsonObject put(String key, @Nullable Object value) {
        members.add(key);
        members.add(value);
        return this;
    }

    public List<String> keys() {
        return IntStream.range(0, members.size() / 2)
                .mapToObj(member -> String.valueOf(members.get(2 * member)))
                .toList();
    }

    /** Returns a member's value, or null if there is none. */
    public @Nullable Object get(String key) {
        for (int index = 0; index < members.size(); index += 2) {
            if (key.equals(members.get(index))) {
                return members.get(index + 1);
            }
        }
        return null;
    }
}
