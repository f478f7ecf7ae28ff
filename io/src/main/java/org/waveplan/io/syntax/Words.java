package org.waveplan.io.syntax;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.apache.commons.text.StringEscapeUtils;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.waveplan.model.BadInputException;

/** Compares words loosely, and puts a file's text into messages. */
public final class Words {
    private static final int QUOTED_LENGTH = 60;
    private static final int EXAMPLES = 8;
    private static final long MAX_COMPARISONS = 200_000;

    private Words() {}

    /** Returns only the letters and digits, in lower case and without accents. */
    public static String key(String text) {
        StringBuilder key = new StringBuilder();
        normalize(text, Normalizer.Form.NFKD)
                .codePoints()
                .filter(Character::isLetterOrDigit)
                .forEach(letter -> key.appendCodePoint(Character.toLowerCase(letter)));
        return key.toString();
    }

    /** Normalises Unicode. ASCII needs none of it, which spares most files the loading of its tables. */
    public static String normalize(String text, Normalizer.Form form) {
        return isWithin(text, '\0', '~') ? text : Normalizer.normalize(text, form);
    }

    /** Returns a label with HTML's character codes resolved. */
    public static String unescape(Tree label) {
        try {
            return label.text().contains("&") ? StringEscapeUtils.unescapeHtml4(label.text()) : label.text();
        } catch (IllegalArgumentException e) {
            throw label.refusal("the label has a character code that does not exist; correct it");
        }
    }

    public static boolean isDigits(String text) {
        return !text.isEmpty() && isWithin(text, '0', '9');
    }

    private static boolean isWithin(String text, char lowest, char highest) {
        for (int at = 0; at < text.length(); at++) {
            if (text.charAt(at) < lowest || text.charAt(at) > highest) {
                return false;
            }
        }
        return true;
    }

    /** Quotes a file's text, shortened and without the control characters that a terminal would obey. */
    public static String quote(String text) {
        String shown = text.length() > QUOTED_LENGTH ? text.substring(0, QUOTED_LENGTH) + "..." : text;
        return "'" + shown.replaceAll("\\p{Cc}", " ") + "'";
    }

    public static String count(long count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }

    /** Lists the first few items. */
    public static String some(Collection<String> items) {
        String listed = items.stream().limit(EXAMPLES).collect(Collectors.joining(", "));
        return items.size() <= EXAMPLES ? listed : listed + ", ... (" + items.size() + " in all)";
    }

    /** Lists names that match nothing, a line each, with the nearest candidate as long as finding it stays quick. */
    public static String strays(String label, Collection<String> strays, Collection<String> candidates) {
        StringBuilder lines = new StringBuilder();
        long budget = MAX_COMPARISONS;
        for (String stray : strays) {
            lines.append("\n  ").append(label).append(' ').append(quote(stray));
            budget -= candidates.size();
            if (budget >= 0) {
                String wanted = key(quote(stray));
                candidates.stream()
                        .map(Words::quote)
                        .min(Comparator.comparing(
                                name -> LevenshteinDistance.getDefaultInstance().apply(wanted, key(name))))
                        .ifPresent(nearest ->
                                lines.append(" (nearest: ").append(nearest).append(')'));
            }
        }
        return lines.toString();
    }

    /** Returns the index of the choice that an option gives by name, or by a number counted from {@code first}. */
    public static int choose(List<String> names, String given, int first, String option) {
        for (int index = 0; index < names.size(); index++) {
            if (names.get(index).strip().equalsIgnoreCase(given.strip())) {
                return index;
            }
        }
        int number = isDigits(given) && given.length() < 9 ? Integer.parseInt(given) - first : -1;
        if (number < 0 || number >= names.size()) {
            throw new BadInputException("it has no " + option + " " + quote(given) + "; give --" + option + " one of "
                    + some(names.stream().map(Words::quote).toList()) + ", or a number from " + first);
        }
        return number;
    }
}
