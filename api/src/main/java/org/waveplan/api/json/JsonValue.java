package org.waveplan.api.json;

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

/**
 * A value in a tree of {@link JsonObject}s, to be read. It knows its place, so that a value of the wrong shape is named
 * in a {@link MalformedException}. Null counts as absent.
 */
public final class JsonValue {
    /** A value is missing or of the wrong shape. */
    public static final class MalformedException extends RuntimeException {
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

    /** Returns the root of a tree. */
    public static JsonValue of(@Nullable Object value) {
        return new JsonValue(null, "the file", value);
    }

    /** Returns an object's member, which is absent if the key or the whole object is. */
    public JsonValue get(String key) {
        return new JsonValue(this, key, members().get(key));
    }

    public boolean isPresent() {
        return value != null;
    }

    public <T> Optional<T> optional(Function<JsonValue, T> reader) {
        return isPresent() ? Optional.of(reader.apply(this)) : Optional.empty();
    }

    public <T> T orElse(Function<JsonValue, T> reader, T fallback) {
        return isPresent() ? reader.apply(this) : fallback;
    }

    /** Returns a number, a boolean or a string. */
    public Object scalar() {
        if (value instanceof Number || value instanceof Boolean || value instanceof String) {
            return value;
        }
        throw mustBe("a number, a boolean or a text");
    }

    public String text() {
        if (value instanceof String text) {
            return text;
        }
        throw mustBe("a text");
    }

    public boolean truth() {
        if (value instanceof Boolean truth) {
            return truth;
        }
        throw mustBe("true or false");
    }

    public double number() {
        if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
            return number.doubleValue();
        }
        throw mustBe("a number");
    }

    public OptionalDouble optionalNumber() {
        return isPresent() ? OptionalDouble.of(number()) : OptionalDouble.empty();
    }

    public long longInteger() {
        return value instanceof Long whole ? whole : integer();
    }

    public int integer() {
        if (value instanceof Number number && number.doubleValue() == number.intValue()) {
            return number.intValue();
        }
        throw mustBe("a whole number");
    }

    public double[] numbers() {
        if (value instanceof double[] numbers) {
            return numbers.clone();
        }
        if (!(value instanceof int[] || value instanceof List<?>)) {
            throw mustBe("a list of numbers");
        }
        return list(JsonValue::number).stream().mapToDouble(Double::doubleValue).toArray();
    }

    public int[] integers() {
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
    public <T> List<T> pairs(BiFunction<Integer, Integer, T> constructor) {
        return list(item -> {
            int[] pair = item.integers();
            if (pair.length != 2) {
                throw item.mustBe("a pair");
            }
            return constructor.apply(pair[0], pair[1]);
        });
    }

    public <T> List<T> list(Function<JsonValue, T> reader) {
        List<?> items;
        if (value instanceof double[] numbers) {
            items = Arrays.stream(numbers).boxed().toList();
        } else if (value instanceof int[] integers) {
            items = Arrays.stream(integers).boxed().toList();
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

    public <T> List<T> listOrEmpty(Function<JsonValue, T> reader) {
        return isPresent() ? list(reader) : List.of();
    }

    /** Reads an object's members in the file's order; an absent object has none. */
    public <T> Map<String, T> map(Function<JsonValue, T> reader) {
        Map<String, T> read = new LinkedHashMap<>();
        members().keys().forEach(key -> read.put(key, reader.apply(get(key))));
        return read;
    }

    /** Returns the refusal of this value, for throwing. */
    public MalformedException mustBe(String shape) {
        return new MalformedException(place() + (isPresent() ? " must be " : " is missing; it must be ") + shape);
    }

    private JsonObject members() {
        if (value == null) {
            return new JsonObject();
        }
        if (value instanceof JsonObject members) {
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
