package org.waveplan.io.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.waveplan.api.format.Contents;
import org.waveplan.api.format.Source;
import org.waveplan.io.syntax.LineSystem;
import org.waveplan.io.syntax.Words;
import org.waveplan.io.table.Sheets.Sheet;
import org.waveplan.model.Position;

/** GNPy's workbook: cities on one sheet, and on another the fibre pairs from Node A to Node Z. */
record GnpySheets(Sheet nodes, int nodeHeader, Sheet links, int linkHeader) {

    private static final Set<String> TYPES = Set.of("roadm", "ila", "fused", "");

    static Optional<GnpySheets> among(List<Sheet> sheets) {
        Optional<Sheet> nodes = named(sheets, "nodes");
        Optional<Sheet> links = named(sheets, "links");
        if (nodes.isEmpty() || links.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new GnpySheets(
                        nodes.get(), rowWith(nodes.get(), "city"), links.get(), rowWith(links.get(), "nodez")))
                .filter(found -> found.nodeHeader() >= 0 && found.linkHeader() >= 0);
    }

    private static Optional<Sheet> named(List<Sheet> sheets, String key) {
        return sheets.stream()
                .filter(sheet -> Words.key(sheet.name()).equals(key))
                .findFirst();
    }

    private static int rowWith(Sheet sheet, String key) {
        return IntStream.range(0, Math.min(sheet.grid().rows(), Titles.MAX_ROWS))
                .filter(row -> sheet.grid().filled(row).stream().map(Words::key).anyMatch(key::equals))
                .findFirst()
                .orElse(-1);
    }

    Contents read(Source source) {
        source.note("read as GNPy's sheets Nodes and Links");
        LineSystem system = new LineSystem(source);
        Map<String, Integer> degrees = links.reading(() -> readLinks(system, source));
        return nodes.reading(() -> {
                    readNodes(system, degrees, source);
                    return system;
                })
                .collapse();
    }

    private Map<String, Integer> readLinks(LineSystem system, Source source) {
        Grid grid = links.grid().from(linkHeader);
        int from = Heading.SOURCE.column(grid, 0);
        int to = Heading.TARGET.column(grid, 0);
        if (from < 0) {
            throw grid.refusal(0, "the column Node A is missing; add it");
        }
        ListRows rows = ListRows.of(grid, true, from, to, source);
        Map<String, Integer> degrees = new HashMap<>();
        rows.indexes().forEach(row -> {
            system.connect(rows.name(row, from), rows.name(row, to), false);
            degrees.merge(rows.name(row, from), 1, Integer::sum);
            degrees.merge(rows.name(row, to), 1, Integer::sum);
        });
        return degrees;
    }

    private void readNodes(LineSystem system, Map<String, Integer> degrees, Source source) {
        Grid grid = nodes.grid().from(nodeHeader);
        int city = Heading.NAME.column(grid, 0);
        int type = Heading.TYPE.column(grid, 0);
        int latitude = Heading.LATITUDE.column(grid, 0);
        int longitude = Heading.LONGITUDE.column(grid, 0);
        ListRows rows = ListRows.of(grid, true, city, city, source);
        Numbers numbers = rows.numbers(source, latitude, longitude);
        for (int row = rows.first(); row < rows.end(); row++) {
            String name = rows.name(row, city);
            String kind = Words.key(grid.text(row, type));
            if (!TYPES.contains(kind)) {
                throw grid.refusal(
                        row, type, Words.quote(grid.text(row, type)) + " is no type; use ROADM, ILA or FUSED");
            }
            // As in GNPy, only a site with exactly two links can be a mere amplifier or splice.
            if (!kind.equals("roadm") && degrees.getOrDefault(name, 0) == 2) {
                system.addInline(name);
            } else if (grid.isBlank(row, latitude) || grid.isBlank(row, longitude)) {
                system.addNode(name, name, Optional.empty());
            } else {
                system.addNode(
                        name,
                        name,
                        Optional.of(new Position(numbers.value(row, longitude), numbers.value(row, latitude))));
            }
        }
    }
}
