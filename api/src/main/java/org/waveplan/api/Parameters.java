package org.waveplan.api;

import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;

/**
 * The values of a service's parameters. A service declares them as an annotation type with Metatype's
 * {@code ObjectClassDefinition}, names that type with {@code Designate}, and reads it back with {@link #as}. Immutable.
 */
public final class Parameters {
    private final Map<String, Object> values;

    private Parameters(Map<String, ?> values) {
        this.values = Map.copyOf(values);
    }

    /** Returns these values, keyed by the annotation's method names. A choice among enum constants may be its name. */
    public static Parameters of(Map<String, ?> values) {
        return new Parameters(values);
    }

    /** Returns the values as the service's own annotation type. What is not set has the annotation's default. */
    public <T extends Annotation> T as(Class<T> type) {
        return type.cast(Proxy.newProxyInstance(
                type.getClassLoader(), new Class<?>[] {type}, (proxy, method, arguments) -> switch (method.getName()) {
                    case "annotationType" -> type;
                    case "toString" -> values.toString();
                    case "hashCode" -> System.identityHashCode(proxy);
                    case "equals" -> proxy == arguments[0];
                    default -> valueOf(method);
                }));
    }

    private Object valueOf(Method parameter) {
        Object value = values.get(parameter.getName());
        if (value == null) {
            return Objects.requireNonNull(parameter.getDefaultValue(), parameter.getName() + " has no default");
        }
        if (!parameter.getReturnType().isEnum()) {
            return value;
        }
        return Arrays.stream(parameter.getReturnType().getEnumConstants())
                .filter(constant -> ((Enum<?>) constant).name().equalsIgnoreCase(value.toString()))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(value + " is no choice for " + parameter.getName()));
    }
}
