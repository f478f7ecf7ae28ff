package org.waveplan.problem.converters;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.waveplan.model.BadInputException;

/** The numbers of converters to solve for, from {@code first} to {@code last}. */
record Counts(int first, int last) {
    private static final Pattern SYNTAX = Pattern.compile("(\\d{1,9})(?:\\.\\.(\\d{1,9}))?");

    /** Reads {@code 5} or {@code 0..10}. */
    static Counts parse(String text) {
        Matcher parts = SYNTAX.matcher(text.strip());
        if (!parts.matches()) {
            throw new BadInputException(
                    "--count is '" + text + "'; give a number of converters such as 5, or a range such as 0..10");
        }
        int first = Integer.parseInt(parts.group(1));
        int last = parts.group(2) == null ? first : Integer.parseInt(parts.group(2));
        if (last < first) {
            throw new BadInputException("--count " + text + " runs backwards; write " + last + ".." + first);
        }
        return new Counts(first, last);
    }
}
