package org.waveplan.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A value in a {@link JsonTree}. It knows its place, so that a value of the wrong shape can be named. */
final class JsonValue {
    /** A value is missing or of the wrong shape. */
    static final class MalformedException extends RuntimeException {
        private static final long serialVersionUID = 1;

        MalformedException(String message) {
            super(message);
        }
    }

    private final @Nullable JsonValue parent;
    private final Object keyOrIndex;
    private final @Nullable Object value;

    private JsonValue(@Nullable JsonValue parent, Object keyOrIndex, @Nullable Object value) {
        this.parent = parent;
        this.keyOrIndex = keyOrIndex;
        this.value = value;
    }

    static JsonValue root(@Nullable Object value) {
        return new JsonValue(null, "the file", value);
    }

    /** Returns an object's member, which is absent if the key or the whole object is. */
    JsonValue get(String key) {
        Object[] members = members();
        for (int index = 0; index < members.length; index += 2) {
            if (key.equals(members[index])) {
                return new JsonValue(this, key, members[index + 1]);
            }
        }
        return new JsonValue(this, key, null);
    }

    boolean isPresent() {
        return value != null;
    }

    <T> Optional<T> optional(Function<JsonValue, T> reader) {
        return isPresent() ? Optional.of(reader.apply(this)) : Optional.empty();
    }

    <T> T orElse(Function<JsonValue, T> reader, T fallback) {
        return isPresent() ? reader.apply(this) : fallback;
    }

    /** Returns a number, a boolean or a string. */
    Object scalar() {
        if (value instanceof Number || value instanceof Boolean || value instanceof String) {
            return value;
        }
        throw mustBe("a number, a boolean or a text");
    }

    String text() {
        if (value instanceof String text) {
            return text;
        }
        throw mustBe("a text");
    }

    double number() {
        if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
            return number.doubleValue();
        }
        throw mustBe("a number");
    }

    OptionalDouble optionalNumber() {
        return isPresent() ? OptionalDouble.of(number()) : OptionalDouble.empty();
    }

    long longInteger() {
        return value instanceof Long whole ? whole : integer();
    }

    int integer() {
        if (value instanceof Number number && number.doubleValue() == number.intValue()) {
            return number.intValue();
        }
        throw mustBe("a whole number");
    }

    double[] numbers() {
        if (value instanceof double[] numbers) {
            return numbers;
        }
        throw mustBe("a list of numbers");
    }

    int[] integers() {
        double[] numbers = numbers();
        int[] integers = new int[numbers.length];
        for (int index = 0; index < numbers.length; index++) {
            integers[index] = (int) numbers[index];
            if (integers[index] != numbers[index]) {
                throw mustBe("a list of whole numbers");
            }
        }
        return integers;
    }

    /** Reads a list of lists of two whole numbers. */
    <T> List<T> pairs(BiFunction<Integer, Integer, T> constructor) {
        return list(item -> {
            int[] pair = item.integers();
            if (pair.length != 2) {
                throw item.mustBe("a pair");
            }
            return constructor.apply(pair[0], pair[1]);
        });
    }

    <T> List<T> list(Function<JsonValue, T> reader) {
        List<?> items;
        if (value instanceof double[] numbers) {
            items = Arrays.stream(numbers).boxed().toList();
        } else if (value instanceof List<?> list) {
            items = list;
        } else {
            throw mustBe("a list");
        }
        List<T> read = new ArrayList<>(items.size());
        for (Object item : items) {
            read.add(reader.apply(new JsonValue(this, read.size(), item)));
        }
        return read;
    }

    <T> List<T> listOrEmpty(Function<JsonValue, T> reader) {
        return isPresent() ? list(reader) : List.of();
    }

    /** Reads an object's members in the file's order; an absent object has none. */
    <T> Map<String, T> map(Function<JsonValue, T> reader) {
        Object[] members = members();
        Map<String, T> read = new LinkedHashMap<>();
        for (int index = 0; index < members.length; index += 2) {
            read.put((String) members[index], reader.apply(new JsonValue(this, members[index], members[index + 1])));
        }
        return read;
    }

    MalformedException mustBe(String shape) {
        return new MalformedException(place() + (isPresent() ? " must be " : " is missing; it must be ") + shape);
    }

    private Object[] members() {
        if (value == null) {
            return new Object[0];
        }
        if (value instanceof Object[] members) {
            return members;
        }
        throw mustBe("an object");
    }

    private String place() {
        if (parent == null || parent.parent == null) {
            return keyOrIndex.toString();
        }
        return parent.place() + (keyOrIndex instanceof Integer ? "[" + keyOrIndex + "]" : "." + keyOrIndex);
    }
}
