package org.waveplan.problem.dynamic.options;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.waveplan.model.BadInputException;

/** Reads numbers such as {@code 250}, {@code 100,400}, {@code 25..100} and {@code 200..300:25}. */
public final class Ranges {
    private static final String NUMBER = "\\s*((?:\\d{1,15}(?:\\.\\d{1,15})?|\\.\\d{1,15})(?:[eE][-+]?\\d{1,2})?)\\s*";
    private static final Pattern ITEM = Pattern.compile(NUMBER + "(?:\\.\\." + NUMBER + "(?::" + NUMBER + ")?)?");

    private Ranges() {}

    /**
     * Returns the numbers of an option, all above 0.
     *
     * @param needsStep whether a range must state its step; otherwise one that does not is of whole numbers
     * @param examples what the option may look like
     */
    public static List<Double> parse(String option, String text, boolean needsStep, int most, String examples) {
        String start = option + " is '" + text + "'";
        List<Double> numbers = new ArrayList<>();
        for (String item : text.split(",", -1)) {
            Matcher parts = ITEM.matcher(item);
            if (!parts.matches()) {
                throw new BadInputException(start + "; give " + examples);
            }
            BigDecimal first = new BigDecimal(parts.group(1));
            BigDecimal last = parts.group(2) == null ? first : new BigDecimal(parts.group(2));
            BigDecimal step = parts.group(3) == null ? BigDecimal.ONE : new BigDecimal(parts.group(3));
            if (parts.group(2) != null && parts.group(3) == null && (needsStep || !isWhole(first) || !isWhole(last))) {
                throw new BadInputException(start + ", whose range needs a step; give " + examples);
            }
            if (first.signum() == 0 || step.signum() == 0 || first.compareTo(last) > 0) {
                throw new BadInputException(start + "; numbers and steps must be above 0, and a range must rise");
            }
            for (BigDecimal number = first; number.compareTo(last) <= 0; number = number.add(step)) {
                if (numbers.size() == most) {
                    throw new BadInputException(
                            start + ", which is more than " + most + " numbers; take a longer step");
                }
                numbers.add(number.doubleValue());
            }
        }
        return numbers;
    }

    private static boolean isWhole(BigDecimal number) {
        return number.stripTrailingZeros().scale() <= 0;
    }
}
