package org.waveplan.io.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.waveplan.api.format.Contents;
import org.waveplan.api.format.Source;
import org.waveplan.io.syntax.LineSystem;
import org.waveplan.io.syntax.Words;
import org.waveplan.io.table.grid.Grid;
import org.waveplan.io.table.grid.Heading;
import org.waveplan.io.table.grid.Numbers;
import org.waveplan.io.table.list.LengthColumn;
import org.waveplan.io.table.list.ListRows;
import org.waveplan.io.table.workbook.Sheet;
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
        ListRows rows = ListRows.of(grid, true, source, from, to);
        Map<String, Integer> degrees = new HashMap<>();
        List<LengthColumn> ways = rows.columns(Heading.LENGTH).stream()
                .limit(2)
                .filter(column -> rows.indexes().anyMatch(row -> !grid.isBlank(row, column)))
                .map(column -> new LengthColumn(rows, column, source))
                .toList();
        for (int index = 0; index < rows.size(); index++) {
            String one = rows.name(rows.row(index), from);
            String other = rows.name(rows.row(index), to);
            system.connect(one, other, false, length(ways, index, source));
            degrees.merge(one, 1, Integer::sum);
            degrees.merge(other, 1, Integer::sum);
        }
        return degrees;
    }

    /** A link has one length, and the longer of east and west is the one that a signal must reach. */
    private static double length(List<LengthColumn> ways, int index, Source source) {
        double[] known = ways.stream()
                .mapToDouble(way -> way.km(index))
                .filter(km -> !Double.isNaN(km))
                .distinct()
                .toArray();
        if (known.length > 1) {
            source.note("where a link's distances east and west differ, the longer counts for both");
        }
        return DoubleStream.of(known).max().orElse(Double.NaN);
    }

    private void readNodes(LineSystem system, Map<String, Integer> degrees, Source source) {
        Grid grid = nodes.grid().from(nodeHeader);
        int city = Heading.NAME.column(grid, 0);
        int type = Heading.TYPE.column(grid, 0);
        int latitude = Heading.LATITUDE.column(grid, 0);
        int longitude = Heading.LONGITUDE.column(grid, 0);
        ListRows rows = ListRows.of(grid, true, source, city);
        Numbers numbers = rows.numbers(source, latitude, longitude);
        for (int row : rows.indexes().toArray()) {
            String name = rows.name(row, city);
            String kind = Words.key(grid.text(row, type));
            if (!TYPES.contains(kind)) {
                source.note(Words.quote(grid.text(row, type))
                        + " is not ROADM, ILA or FUSED, so as in GNPy it counts as no type");
            }
            // As in GNPy, only a site with exactly two links can be a mere amplifier or splice.
            if (!kind.equals("roadm") && degrees.getOrDefault(name, 0) == 2) {
                system.addInline(name);
                continue;
            }
            boolean placed = !grid.isBlank(row, latitude) && !grid.isBlank(row, longitude);
            system.addNode(
                    name,
                    name,
                    placed
                            ? Optional.of(new Position(numbers.value(row, longitude), numbers.value(row, latitude)))
                            : Optional.empty());
            system.identify(name, "roadm", "roadm " + name);
            system.identify(name, "transceiver", "trx " + name);
        }
    }
}
