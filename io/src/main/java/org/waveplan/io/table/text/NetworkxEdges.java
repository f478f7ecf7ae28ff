package org.waveplan.io.table.text;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.waveplan.api.format.Need;
import org.waveplan.api.format.Source;
import org.waveplan.io.syntax.Words;
import org.waveplan.io.table.grid.Grid;
import org.waveplan.io.table.grid.Grid.Separator;
import org.waveplan.io.table.grid.Heading;
import org.waveplan.model.BadInputException;

/** The edge list that NetworkX writes: two nodes a line, and then a Python dictionary, whose keys become headings. */
public final class NetworkxEdges {
    private static final String NODE = "(\\([^()]*+\\)|[^\\s,;{]++)[\\s,;]++";
    private static final Pattern LINE = Pattern.compile(NODE + NODE + "\\{((?:['\"].*)?)}\\s*+");
    private static final Pattern ENTRY = Pattern.compile(
            "['\"]([^'\"]{1,100}+)['\"]: (?:'([^']*+)'|\"([^\"]*+)\"|(?:np\\.\\w++\\()?([^,(\\[{)]++))");
    private static final Pattern COMMENT = Pattern.compile("#.*+|\\s*+");

    private NetworkxEdges() {}

    /** Returns the list under headings, if the text is one. */
    public static Optional<Grid> split(Source source) {
        if (source.head().indexOf('{') < 0) {
            return Optional.empty();
        }
        List<String> first = source.head()
                .lines()
                .filter(line -> !COMMENT.matcher(line).matches())
                .limit(2)
                .toList();
        boolean fits = source.need() != Need.TABLE
                && source.need() != Need.HOMES
                && !first.isEmpty()
                && first.stream()
                        .allMatch(
                                line -> line.contains("{") && LINE.matcher(line).matches());
        return fits ? Optional.of(split(source.text().lines().toList())) : Optional.empty();
    }

    private static Grid split(List<String> lines) {
        Set<String> keys = new LinkedHashSet<>();
        lines.forEach(line ->
                ENTRY.matcher(line).results().limit(Heading.MAX_COLUMNS).forEach(entry -> keys.add(entry.group(1))));
        List<String> headings = keys.stream().limit(Heading.MAX_COLUMNS).toList();
        Grid grid = new Grid(Separator.COMMA, 0);
        grid.add("source");
        grid.add("target");
        headings.forEach(grid::add);
        grid.endRow(1);
        for (int index = 0; index < lines.size(); index++) {
            Matcher line = LINE.matcher(lines.get(index));
            if (COMMENT.matcher(lines.get(index)).matches()) {
                continue;
            }
            if (!line.matches()) {
                throw new BadInputException("line " + (index + 1) + ": " + Words.quote(lines.get(index))
                        + " is not two nodes and their attributes, as the first line is; write names without spaces");
            }
            Map<String, String> values = new HashMap<>();
            ENTRY.matcher(line.group(3)).results().forEach(entry -> values.putIfAbsent(entry.group(1), value(entry)));
            grid.add(line.group(1));
            grid.add(line.group(2));
            headings.forEach(key -> grid.add(values.getOrDefault(key, "")));
            grid.endRow(index + 1);
        }
        return grid;
    }

    private static String value(MatchResult entry) {
        return IntStream.rangeClosed(2, entry.groupCount())
                .mapToObj(entry::group)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse("");
    }
}
