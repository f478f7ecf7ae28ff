package org.waveplan.io.table;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waveplan.io.syntax.Words;

/** The meanings of column headings, whatever their case, spacing and unit. */
enum Heading {
    SOURCE(end("source|src|from|origin|orig|ingress|start|sender|von|quelle|origen|origine|desde", "a|1")),
    TARGET(end(
            "target|tgt|destination|dest|dst|to|egress|end|sink|receiver|nach|ziel|senke|destino|cible|hasta",
            "b|z|2")),
    VOLUME(
            "(?:offered|traffic|demand)?(?:volume|volumen|traffic|demands?|value|load|erlangs?|lightpaths|wavelengths"
                    + "|bandwidth|bitrate|rate|amount|verkehr|trafic|trafico|[kmgt]b(?:it)?p?s)(?:in)?(?:[kmgt]b(?:it)?p?s|erlangs?)?"),
    LENGTH(
            "(?:link|fib(?:re|er))?(?:length|distance|dist|km|miles|cost|metric|delay|latency|lange)(?:in)?(?:km|mi|ms)?"),
    FIBRES("(?:numberof|num)?fib(?:re|er)(?:s|pairs|count)"),
    DIRECTED("directed"),
    ID("|(?:link|edge|demand|row|node|site)?(?:id|no|nr|number|index)|unnamed0|wavelength"),
    NAME("(?:node|site|city|office)?name|node|site|city|label|location|office|pop|ort|stadt|standort|nom|nombre|名称"),
    LATITUDE("lat|latitude|y|breite|breitengrad|latitud|緯度"),
    LONGITUDE("lon|long|lng|longitude|x|langengrad|longitud|経度"),
    TYPE("type");

    /** Lists with more columns than this are not looked at further right, which spares wide matrices the search. */
    private static final int MAX_COLUMNS = 100;

    private static final Pattern UNIT = Pattern.compile("(?<=.)[(\\[].*+", Pattern.DOTALL);

    @SuppressWarnings("ImmutableEnumChecker") // A Pattern is immutable.
    private final Pattern spellings;

    Heading(String spellings) {
        this.spellings = Pattern.compile(spellings);
    }

    private static String end(String words, String letters) {
        String thing = "(?:node|site|router|city|end|endpoint)";
        return thing + "?(?:" + words + ")" + thing + "?(?:id|name)?|" + thing + "(?:" + letters + ")|(?:" + letters
                + ")" + thing;
    }

    /** Says whether these words, as of a comment, are the headings of a list and nothing else. */
    static boolean areHeadings(List<String> words) {
        return words.stream()
                        .allMatch(word ->
                                Stream.of(values()).anyMatch(heading -> heading.matches(word)) || word.equals("weight"))
                && words.stream().anyMatch(SOURCE::matches)
                && words.stream().anyMatch(TARGET::matches);
    }

    boolean matches(String cell) {
        return (cell.isEmpty() || !Character.isDigit(cell.charAt(0)))
                && spellings
                        .matcher(Words.key(UNIT.matcher(cell).replaceFirst("")))
                        .matches();
    }

    /** Returns the columns of a row that bear this heading. */
    List<Integer> columns(Grid grid, int row) {
        return IntStream.range(0, Math.min(grid.width(row), MAX_COLUMNS))
                .filter(column -> matches(grid.text(row, column)))
                .boxed()
                .toList();
    }

    /** Returns the first column of a row that bears this heading, or -1. */
    int column(Grid grid, int row) {
        List<Integer> columns = columns(grid, row);
        return columns.isEmpty() ? -1 : columns.get(0);
    }
}
