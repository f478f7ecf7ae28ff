package org.waveplan.console.command;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Puts the option parser's messages, which speak of Java's types and of indexes, into a user's words. */
final class UsageErrors {
    private record Rewording(Pattern from, String to) {
        Rewording(String from, String to) {
            this(Pattern.compile(from), to);
        }
    }

    private static final List<Rewording> REWORDINGS = List.of(
            new Rewording("^Error: ", ""),
            new Rewording("^Invalid value for option '([^']*)'(?: \\([^)]*\\))?", "$1"),
            new Rewording("^Invalid value for positional parameter at index \\S+ \\(([^)]*)\\)", "$1"),
            new Rewording(
                    "'(-?\\d+)' is not an? (?:int|long|short|byte)$", "$1 is out of range; give a number nearer to 0"),
            new Rewording("is not an? (?:int|long|short|byte)$", "is no whole number; write it as in 12"),
            new Rewording("is not a (?:double|float)$", "is no number; write it as in 0.5 or 1e-3"),
            new Rewording("is not a boolean$", "is neither true nor false"),
            new Rewording("cannot convert ('.*') to \\S*\\s?\\S*Path\\b.*", "$1 cannot be a file's name here"),
            new Rewording("cannot convert ('.*') to .*", "$1 cannot be read"),
            new Rewording(
                    "^Unmatched arguments? (?:at|from) index \\d+: (.*)",
                    "nothing takes $1; check the options before it"),
            new Rewording("^Missing required parameter for option '([^']*)' \\((.*)\\)", "$1 needs a value ($2)"),
            new Rewording("^Expected parameter for option '([^']*)' but found", "$1 needs a value, but is followed by"),
            new Rewording("^Missing required (?:option|parameter|argument)(?:s|\\(s\\))?.*?: ", "missing: "),
            new Rewording("^option '([^']*)'.* should be specified only once", "$1 is given twice; give it once"),
            new Rewording(
                    "^Value for option (?:option )?'([^']*)'.* should be in KEY=VALUE format but was (.*)",
                    "$1: '$2' has no value; write KEY=VALUE"),
            new Rewording("^Unknown option", "unknown option"));

    private static final Pattern CHOICES = Pattern.compile("expected one of \\[(.*?)].* but was ('.*')");

    private UsageErrors() {}

    static String reword(String message) {
        String text = message;
        for (Rewording rewording : REWORDINGS) {
            text = rewording.from().matcher(text).replaceFirst(rewording.to());
        }
        return CHOICES.matcher(text)
                .replaceFirst(found -> "$2 is unknown; use one of "
                        + found.group(1).toLowerCase(Locale.ROOT).replace("$", "\\$"));
    }
}
