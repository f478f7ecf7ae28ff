package org.waveplan.engine.plugin;

import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.osgi.service.metatype.AttributeDefinition;
import org.waveplan.model.BadInputException;

/** One Metatype attribute, read from and shown as the text that users type. */
public record Parameter(AttributeDefinition definition, DeclaredLimits limits) {
    public String key() {
        return definition.getID();
    }

    public String description() {
        return Objects.toString(definition.getDescription(), "");
    }

    Optional<Object> declaredDefault() {
        String[] defaults = definition.getDefaultValue();
        return defaults == null || defaults.length == 0 ? Optional.empty() : Optional.of(typed(defaults[0]));
    }

    /** Returns the value that a text stands for; {@code origin} says where it was written, for the error. */
    Object parse(String text, String origin) {
        String[] choices = choices();
        String value = choices.length == 0
                ? text.strip()
                : Arrays.stream(choices)
                        .filter(choice -> spelling(choice).equals(spelling(text.strip())))
                        .findFirst()
                        .orElse(text);
        try {
            Object typed = typed(value);
            String objection = definition.validate(value);
            if (objection == null || objection.isEmpty()) {
                return typed;
            }
        } catch (IllegalArgumentException malformed) {
            throw refusal(origin, text);
        }
        throw refusal(origin, text);
    }

    /** Says which values are allowed, as in {@code a whole number, 2 or more}. */
    public String range() {
        String[] choices = choices();
        if (choices.length > 0) {
            return "one of " + Arrays.stream(choices).map(Parameter::spelling).collect(Collectors.joining(", "));
        }
        String type = switch (definition.getType()) {
            case AttributeDefinition.BOOLEAN -> "true or false";
            case AttributeDefinition.INTEGER, AttributeDefinition.LONG -> "a whole number";
            case AttributeDefinition.DOUBLE, AttributeDefinition.FLOAT -> "a number";
            default -> "text";
        };
        return type + limits.describe(key());
    }

    public String show(Object value) {
        return choices().length == 0 ? value.toString() : spelling(value.toString());
    }

    private String[] choices() {
        return Objects.requireNonNullElse(definition.getOptionValues(), new String[0]);
    }

    private BadInputException refusal(String origin, String text) {
        return new BadInputException(
                origin + " " + key() + "=" + text + " is not allowed; " + key() + " is " + range());
    }

    private Object typed(String text) {
        return switch (definition.getType()) {
            case AttributeDefinition.INTEGER -> Integer.valueOf(text);
            case AttributeDefinition.LONG -> Long.valueOf(text);
            case AttributeDefinition.SHORT -> Short.valueOf(text);
            case AttributeDefinition.BYTE -> Byte.valueOf(text);
            case AttributeDefinition.DOUBLE -> Double.valueOf(finite(text));
            case AttributeDefinition.FLOAT -> Float.valueOf((float) finite(text));
            case AttributeDefinition.BOOLEAN -> Boolean.valueOf(truth(text));
            default -> text;
        };
    }

    private static double finite(String text) {
        double value = Double.parseDouble(text);
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException(text);
        }
        return value;
    }

    private static boolean truth(String text) {
        if (!text.equalsIgnoreCase("true") && !text.equalsIgnoreCase("false")) {
            throw new IllegalArgumentException(text);
        }
        return Boolean.parseBoolean(text);
    }

    /** Enum constants such as {@code FIRST_FIT} are typed as {@code first-fit}. */
    private static String spelling(String choice) {
        return choice.toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
