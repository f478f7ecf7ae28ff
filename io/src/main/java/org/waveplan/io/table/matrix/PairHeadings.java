package org.waveplan.io.table.matrix;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.waveplan.io.table.grid.Cells;
import org.waveplan.io.table.grid.Grid;
import org.waveplan.io.table.grid.Numbers;

/** Headings that each name a pair of nodes, such as {@code Oslo>Rome}. */
final class PairHeadings {
    record Pair(int column, String from, String to) {}

    private static final List<String> CONNECTORS = List.of("->", "→", "=>", ">", " to ", " - ", "_", "-");

    private PairHeadings() {}

    /** Returns the pairs of the first row, or none unless half of its cells have one and some node is at both ends. */
    static List<Pair> of(Grid grid) {
        for (String connector : CONNECTORS) {
            List<Pair> pairs = new ArrayList<>();
            for (int column = 0; column < grid.width(0); column++) {
                String heading = grid.text(0, column);
                int at = heading.indexOf(connector);
                int after = at + connector.length();
                if (at > 0
                        && after < heading.length()
                        && heading.indexOf(connector, after) < 0
                        && !Numbers.isNumber(heading)
                        && Cells.isValue(grid.text(grid.rows() - 1, column))) {
                    pairs.add(new Pair(
                            column,
                            Cells.name(heading.substring(0, at).strip()),
                            Cells.name(heading.substring(after).strip())));
                }
            }
            Set<String> sources = pairs.stream().map(Pair::from).collect(Collectors.toSet());
            if (2 * pairs.size() >= grid.width(0) && pairs.stream().anyMatch(pair -> sources.contains(pair.to()))) {
                return pairs;
            }
        }
        return List.of();
    }
}
