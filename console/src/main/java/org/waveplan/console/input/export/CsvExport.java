package org.waveplan.console.input.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.waveplan.api.format.Contents;
import org.waveplan.api.format.Edge;
import org.waveplan.console.input.DemandList;
import org.waveplan.console.input.export.Export.Figure;
import org.waveplan.console.input.export.Export.Walk;
import org.waveplan.model.BadInputException;
import org.waveplan.model.NodePath;
import org.waveplan.model.Position;
import org.waveplan.model.Traffic;

/** Writes one table. Names stay text in a spreadsheet, and the table reader gives them back as they were. */
final class CsvExport {
    private static final Pattern FORMULA = Pattern.compile("'*+[-=+@]");

    private final Export export;
    private final Contents contents;
    private final CsvWriter csv;

    private CsvExport(Export export, CsvWriter csv) {
        this.export = export;
        this.csv = csv;
        contents = export.contents;
    }

    static void write(Export export, OutputStream out) throws IOException {
        Writer writer = new OutputStreamWriter(out, UTF_8);
        // Without the mark, Excel reads UTF-8 in the local code page.
        if (export.contents.nodes().names().stream().flatMapToInt(String::chars).anyMatch(c -> c > '~')) {
            writer.write('\uFEFF');
        }
        try (CsvWriter csv = CsvWriter.builder()
                .lineDelimiter(LineDelimiter.LF)
                .quoteStrategy(new OtherSeparators())
                .build(writer)) {
            CsvExport table = new CsvExport(export, csv);
            switch (export.part) {
                case links -> table.writeLinks();
                case matrix -> table.writeMatrix();
                case demands -> table.writeDemands();
                case nodes -> table.writeNodes();
                case paths -> table.writePaths();
            }
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        noteOtherParts(export);
    }

    private static void noteOtherParts(Export export) {
        List<String> others = new ArrayList<>();
        for (Part part : Part.values()) {
            boolean held = switch (part) {
                case links -> !export.edges.isEmpty();
                case matrix -> false;
                case demands -> export.contents.demandCount() > 0 && export.part != Part.matrix;
                case nodes -> !export.contents.nodes().positions().isEmpty() || !export.nodeFigures.isEmpty();
                case paths -> !export.walks.isEmpty();
            };
            if (held && part != export.part) {
                others.add(part.name());
            }
        }
        if (!others.isEmpty()) {
            export.notes.accept("a CSV file holds one table, here the " + export.part + "; --part writes the "
                    + String.join(" or the ", others));
        }
    }

    private void writeLinks() {
        require(!export.edges.isEmpty());
        row(export.edgeFigures, -1, "source", "target", "directed");
        BitSet mentioned = new BitSet();
        for (int index = 0; index < export.edges.size(); index++) {
            Edge edge = export.edges.get(index);
            row(export.edgeFigures, index, name(edge.from()), name(edge.to()), export.directed ? "yes" : "no");
            mentioned.set(edge.from());
            mentioned.set(edge.to());
        }
        noteUnmentioned(mentioned);
    }

    private void writeDemands() {
        require(contents.demandCount() > 0);
        csv.writeRecord("source", "target", "volume");
        BitSet mentioned = new BitSet();
        for (int demand = 0; demand < contents.demandCount(); demand++) {
            csv.writeRecord(
                    name(contents.source(demand)),
                    name(contents.target(demand)),
                    Export.number(contents.volume(demand)));
            mentioned.set(contents.source(demand));
            mentioned.set(contents.target(demand));
        }
        noteUnmentioned(mentioned);
    }

    private void writeMatrix() {
        Traffic traffic = DemandList.of(contents).toTraffic();
        String[] cells = new String[export.size() + 1];
        Arrays.setAll(cells, column -> column == 0 ? "source/target" : name(column - 1));
        csv.writeRecord(cells);
        for (int row = 0; row < export.size(); row++) {
            int source = row;
            Arrays.setAll(
                    cells, column -> column == 0 ? name(source) : Export.number(traffic.volume(source, column - 1)));
            csv.writeRecord(cells);
        }
    }

    private void writeNodes() {
        row(export.nodeFigures, -1, "name", "latitude", "longitude");
        for (int node = 0; node < export.size(); node++) {
            Optional<Position> at = contents.nodes().position(node);
            row(
                    export.nodeFigures,
                    node,
                    name(node),
                    at.map(Position::y).map(Export::number).orElse(""),
                    at.map(Position::x).map(Export::number).orElse(""));
        }
    }

    private void writePaths() {
        require(!export.walks.isEmpty());
        csv.writeRecord("source", "target", export.walkFigure, "path");
        for (Walk walk : export.walks) {
            NodePath path = walk.path();
            String nodes = IntStream.of(path.toArray()).mapToObj(export::name).collect(Collectors.joining(" > "));
            csv.writeRecord(name(path.source()), name(path.target()), Export.number(walk.figure()), asText(nodes));
        }
    }

    /** Writes cells and then the figures of one node or edge, or their names for index -1. */
    private void row(List<Figure> figures, int index, String... cells) {
        List<String> row = new ArrayList<>(List.of(cells));
        figures.forEach(figure ->
                row.add(index < 0 ? figure.name() : Export.number(figure.of().applyAsDouble(index))));
        csv.writeRecord(row);
    }

    private void require(boolean held) {
        if (!held) {
            throw new BadInputException("the file has no " + export.part + " to write; choose another --part");
        }
    }

    private void noteUnmentioned(BitSet mentioned) {
        if (mentioned.cardinality() < export.size()) {
            export.notes.accept("the list leaves out the nodes without " + export.part + " ("
                    + (export.size() - mentioned.cardinality()) + "); .json keeps them");
        }
    }

    private String name(int node) {
        return asText(export.name(node));
    }

    private static String asText(String cell) {
        return FORMULA.matcher(cell).lookingAt() ? "'" + cell : cell;
    }

    /** Where a spreadsheet splits at semicolons, an unquoted one could start a new cell with a formula. */
    private static final class OtherSeparators implements QuoteStrategy {
        @Override
        public boolean quoteValue(int line, int field, String value) {
            return value.indexOf(';') >= 0 || value.indexOf('|') >= 0 || value.startsWith("`");
        }
    }
}
