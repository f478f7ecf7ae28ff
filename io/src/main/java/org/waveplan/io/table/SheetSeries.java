package org.waveplan.io.table;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.waveplan.api.format.Contents;
import org.waveplan.api.format.Source;
import org.waveplan.io.syntax.Words;
import org.waveplan.io.table.workbook.Sheet;
import org.waveplan.model.BadInputException;

/** Joins the traffic of several sheets into one series. Nodes are matched by name, and without names by position. */
final class SheetSeries {
    private final Contents.Builder series;
    private final Map<String, Integer> nodes = new LinkedHashMap<>();
    private final Source source;

    private SheetSeries(Source source) {
        this.source = source;
        series = new Contents.Builder(source::note);
    }

    static Contents of(List<Sheet> sheets, Function<Sheet, Contents> reader, Source source) {
        List<Contents> parts = sheets.stream().map(reader).toList();
        SheetSeries joined = new SheetSeries(source);
        for (int index = 0; index < parts.size(); index++) {
            if (parts.get(index).named()) {
                joined.addNodes(sheets.get(index), parts.get(index));
            }
        }
        int size = joined.nodes.isEmpty() ? parts.get(0).nodes().size() : joined.nodes.size();
        joined.series.numberNodes(size);
        if (parts.stream().map(Contents::volumeUnit).distinct().count() > 1) {
            throw new BadInputException(
                    "the sheets' volumes are in several units, or only some name theirs; give all the"
                            + " same one, or pick a sheet with --sheet");
        }
        joined.series.volumeUnit(parts.get(0).volumeUnit());
        for (int index = 0; index < parts.size(); index++) {
            joined.add(sheets.get(index), parts.get(index), size);
        }
        return joined.series.build();
    }

    private void addNodes(Sheet sheet, Contents part) {
        List<String> added = part.nodes().names().stream()
                .filter(name -> !nodes.containsKey(name))
                .toList();
        if (!nodes.isEmpty() && added.size() == part.nodes().size()) {
            throw new BadInputException("sheet " + Words.quote(sheet.name())
                    + " shares no node with the sheets before it; pick one with --sheet, or use the same names");
        }
        if (!nodes.isEmpty() && !added.isEmpty()) {
            source.note("sheet " + Words.quote(sheet.name()) + " adds " + Words.some(added)
                    + " to the nodes; if one is a known node, spell it alike");
        }
        added.forEach(name -> nodes.put(name, series.addNode(name)));
    }

    private void add(Sheet sheet, Contents part, int size) {
        if (!part.named() && part.nodes().size() != size) {
            throw new BadInputException("sheet " + Words.quote(sheet.name()) + " has "
                    + Words.count(part.nodes().size(), "node") + " without names, and the series has " + size
                    + "; name the nodes, or pick one sheet with --sheet");
        }
        part.rows()
                .ifPresent(rows -> source.note("sheet " + Words.quote(sheet.name()) + ": left out the columns "
                        + Words.some(rows.headings())));
        int[] indexes = IntStream.range(0, part.nodes().size())
                .map(node -> part.named() ? nodes.getOrDefault(part.nodes().name(node), node) : node)
                .toArray();
        List<String> labels = part.matrixLabels();
        for (int index = 0; index < Math.max(1, labels.size()); index++) {
            series.beginMatrix(sheet.name() + (labels.isEmpty() ? "" : " " + labels.get(index)));
            Contents matrix = labels.isEmpty() ? part : part.matrix(index);
            for (int demand = 0; demand < matrix.demandCount(); demand++) {
                if (matrix.isReverse(demand)) {
                    series.addReverse();
                } else {
                    series.addDemand(
                            indexes[matrix.source(demand)], indexes[matrix.target(demand)], matrix.volume(demand));
                }
            }
        }
    }
}
