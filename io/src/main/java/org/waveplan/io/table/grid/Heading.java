package org.waveplan.io.table.grid;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waveplan.io.syntax.Words;

/** The meanings of column headings, whatever their case, spacing and unit. */
public enum Heading {
    SOURCE(end("source|src|from|origin|orig|ingress|start|sender|von|quelle|origen|origine|desde", "a|1")),
    TARGET(end(
            "target|tgt|destination|dest|dst|to|egress|end|sink|receiver|nach|ziel|senke|destino|cible|hasta",
            "b|z|2")),
    VOLUME("(?:offered|traffic|demand|total|line|data|client)?(?:volume|volumen|traffic|demands?|value|load|erlangs?"
            + "|lightpaths|wavelengths|bandwidth|bitrate|rate|amount|verkehr|trafic|trafico|" + Spelling.RATE
            + ")(?:in)?(?:" + Spelling.RATE + "|erlangs?)?"),
    /** The size of one circuit or carrier, as against a sum of traffic. */
    RATE("(?:line|data|client|service|circuit)?(?:rate|bitrate|speed|size|bandwidth|" + Spelling.RATE + ")(?:in)?(?:"
            + Spelling.RATE + ")?"),
    /** How many of the row's item there are. */
    QUANTITY("qty|quantity|count|anzahl|quantite|cantidad|multiplicity|copies|units|n|"
            + counted("circuit|service|connection|request|link")),
    /** A count that may be of the row's item, or of what it takes to carry it. */
    CARRIERS(counted("channel|lambda|wave|port|carrier|lightpath|wavelength|demand")),
    UNIT("(?:volume|traffic|demand|rate|bandwidth|length|distance|reach)?(?:units?|uom|einheit|unite|unidad)"),
    LENGTH("(?:link|fib(?:re|er)|route|span|cable|total)?(?:length|len|distance|dist|lange|laenge|entfernung|longueur"
            + "|distancia|km|kilomet(?:re|er)s|miles|mileage|met(?:re|er)s)(?:in)?(?:" + Spelling.LENGTH + ")?"),
    COST("(?:link|fib(?:re|er))?(?:cost|metric|delay|latency)(?:in)?(?:ms)?"),
    CAPACITY("(?:link)?capacity(?:in)?(?:" + Spelling.RATE + ")?"),
    FIBRES(counted("fib(?:re|er)(?:pair)?|parallellink|faserpaar") + "|pairs|parallel|fasern|faserpaare"),
    ONE_WAY("(?:is)?(?:directed|directional|unidirectional|unidir|oneway|simplex)"),
    TWO_WAY(
            "(?:is)?(?:undirected|bidire[ck]tional|bidir|bidi|(?:full)?duplex|symmetric(?:al)?|twoway|both(?:ways|directions))"),
    DIRECTION("direction|directionality|dir|richtung"),
    /** Numbers that only tell rows apart. */
    ID(
            "|(?:link|edge|demand|row|node|site|circuit|service|request|order)?(?:id|no|nr|number|index)|unnamed0|wavelength"),
    LABEL("(?:link|edge|cable|span|fib(?:re|er)|demand|circuit|service|request)?(?:id|name|label|code|no|nr)"
            + "|link|edge|cable|span|circuit"),
    /** Numbers that sort rows into kinds. */
    CLASS("priority|prio|class|cos|qos|vlan|ring|status"),
    TIME("time|timestamp|hour|period|interval|snapshot|scenario|matrix|year|month|day|date|datetime"),
    NAME("(?:node|site|city|office)?name|node|site|city|label|location|office|pop|ort|stadt|standort|nom|nombre|名称"),
    LATITUDE("lat|latitude|y|breite|breitengrad|latitud|緯度"),
    LONGITUDE("lon|long|lng|longitude|x|langengrad|longitud|経度"),
    TYPE("type"),
    MODE("mode(?:name)?|format|modulation(?:format)?|transceiver|transponder"),
    SLOTS(counted("(?:frequency)?slot|slice") + "|slot|widthinslots"),
    REACH("(?:max|maximum|optical)?reach(?:in)?(?:" + Spelling.LENGTH + ")?|max(?:imum)?(?:length|distance)(?:in)?(?:"
            + Spelling.LENGTH + ")?"),
    PROTECTION("protection(?:type|scheme|class)?|protected|resilience"),
    RISK("(?:risk|srlg|srg)(?:group)?(?:id|name)?|group|duct"),
    FIRST_SLOT("(?:first|start|lowest)(?:slot|slice)?"),
    ARRIVAL("arrival(?:time)?|arrives|time|starttime"),
    HOLDING("hold(?:ing)?(?:time)?|duration");

    private static final class Spelling {
        static final String RATE = "[kmgt]b(?:it)?p?s";
        static final String LENGTH = "km|m|mi|miles|met(?:re|er)s|ft|feet";
    }

    /** Lists with more columns than this are not looked at further right, which spares wide matrices the search. */
    public static final int MAX_COLUMNS = 100;

    private static final Pattern BRACKETS = Pattern.compile("(?<=.)[(\\[].*+", Pattern.DOTALL);

    /** Compiled when first asked for, since a matrix needs only a few. */
    private static final Map<Heading, Pattern> PATTERNS = new ConcurrentHashMap<>();

    private final String spellings;

    Heading(String spellings) {
        this.spellings = spellings;
    }

    private boolean spells(String key) {
        return PATTERNS.computeIfAbsent(this, heading -> Pattern.compile(heading.spellings))
                .matcher(key)
                .matches();
    }

    private static String end(String words, String letters) {
        String thing = "(?:node|site|router|city|end|endpoint|location|loc|office|pop|station|clli)";
        String label = "(?:id|name|code)?";
        return thing + "?(?:" + words + ")" + thing + "?" + label + "|" + thing + label + "(?:" + letters + ")" + label
                + "|(?:" + letters + ")(?:end|side)?" + thing + label;
    }

    private static String counted(String things) {
        return "(?:(?:number|num|no|nr|nb|n|qty)?(?:of)?)(?:" + things + ")s|(?:" + things + ")s?(?:count|qty)";
    }

    /** Says whether these words, as of a comment, are the headings of a list and nothing else. */
    public static boolean areHeadings(List<String> words) {
        return words.stream().anyMatch(SOURCE::matches)
                && words.stream().anyMatch(TARGET::matches)
                && words.stream().allMatch(word -> isKnown(word) || word.equals("weight"));
    }

    /** Says whether a cell is any of these headings. */
    public static boolean isKnown(String cell) {
        return !Words.key(cell).isEmpty() && Stream.of(values()).anyMatch(heading -> heading.matches(cell));
    }

    /** Returns the letters and digits of a heading, without a unit or remark in brackets. */
    public static String key(String cell) {
        return Words.key(BRACKETS.matcher(cell).replaceFirst(""));
    }

    /** Brackets mostly hold a unit, but those of {@code Site (A)} are part of the heading. */
    public boolean matches(String cell) {
        return (cell.isEmpty() || !Character.isDigit(cell.charAt(0)))
                && (spells(key(cell))
                        || ((this == SOURCE || this == TARGET) && cell.endsWith(")") && spells(Words.key(cell))));
    }

    /** Returns the columns of a row that bear this heading. */
    public List<Integer> columns(Grid grid, int row) {
        return IntStream.range(0, Math.min(grid.width(row), MAX_COLUMNS))
                .filter(column -> matches(grid.text(row, column)))
                .boxed()
                .toList();
    }

    /** Returns the first column of a row that bears this heading, or -1. */
    public int column(Grid grid, int row) {
        List<Integer> columns = columns(grid, row);
        return columns.isEmpty() ? -1 : columns.get(0);
    }
}
