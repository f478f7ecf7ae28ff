package org.waveplan.console.solve;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads a length of time such as {@code 500ms}, {@code 30s}, {@code 5m} or {@code 2h}; a bare number is seconds. */
public final class Seconds implements ITypeConverter<Double> {
    private static final Pattern TIME = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+) ?(ms|s|min|m|h|)");

    @Override
    public Double convert(String text) {
        Matcher time = TIME.matcher(text.strip());
        if (!time.matches() || Double.parseDouble(time.group(1)) <= 0) {
            throw new TypeConversionException("'" + text + "' is no length of time; write it as in 500ms, 30s or 5m");
        }
        double amount = Double.parseDouble(time.group(1));
        return switch (time.group(2)) {
            case "ms" -> amount / 1000;
            case "m", "min" -> amount * 60;
            case "h" -> amount * 3600;
            default -> amount;
        };
    }
}
