package org.waveplan.console.export;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waveplan.api.format.Contents;
import org.waveplan.api.format.Edge;
import org.waveplan.api.report.DataTable;
import org.waveplan.console.export.ExportData.Figure;
import org.waveplan.console.input.DemandList;
import org.waveplan.console.output.Csv;
import org.waveplan.model.BadInputException;
import org.waveplan.model.Position;
import org.waveplan.model.Traffic;

/** Writes one table of an export. */
final class CsvExport {
    private final ExportData export;
    private final Contents contents;
    private final OutputStream out;

    private CsvExport(ExportData export, OutputStream out) {
        this.export = export;
        this.out = out;
        contents = export.contents;
    }

    static void write(ExportData export, OutputStream out) throws IOException {
        new CsvExport(export, out).write(export.part());
    }

    private void write(String part) throws IOException {
        Supplier<DataTable> offered = export.tables.get(part);
        List<String> held = heldParts();
        if (offered != null) {
            DataTable table = offered.get();
            Csv.write(table.columns().stream().map(DataTable.Column::name).toList(), table.rows(), out);
        } else if (part.equals("matrix")) {
            writeMatrix();
            held.remove("demands");
        } else if (part.equals("nodes")) {
            writeNodes();
        } else if (export.documents.containsKey(part)) {
            throw new BadInputException("--part " + part + " needs --out FILE.json");
        } else if (!held.contains(part)) {
            throw new BadInputException("the file has no " + part + " to write; choose another --part"
                    + (held.isEmpty() ? "" : ", such as " + String.join(" or ", held)));
        } else if (part.equals("links")) {
            writeLinks();
        } else {
            writeDemands();
        }
        held.remove(part);
        if (!held.isEmpty()) {
            export.notes.accept("a CSV file holds one table, here the " + part + "; --part writes the "
                    + String.join(" or the ", held));
        }
    }

    private List<String> heldParts() {
        Set<String> held = new LinkedHashSet<>();
        if (!export.edges.isEmpty()) {
            held.add("links");
        }
        if (contents.demandCount() > 0) {
            held.add("demands");
        }
        if (!contents.nodes().positions().isEmpty() || !export.nodeFigures.isEmpty()) {
            held.add("nodes");
        }
        held.addAll(export.tables.keySet());
        return new ArrayList<>(held);
    }

    private void writeLinks() throws IOException {
        BitSet mentioned = new BitSet();
        writeRows(List.of("source", "target", "directed"), export.edgeFigures, export.edges.size(), index -> {
            Edge edge = export.edges.get(index);
            mentioned.set(edge.from());
            mentioned.set(edge.to());
            return List.of(export.name(edge.from()), export.name(edge.to()), export.directed ? "yes" : "no");
        });
        noteUnmentioned(mentioned);
    }

    private void writeDemands() throws IOException {
        BitSet mentioned = new BitSet();
        writeRows(List.of("source", "target", "volume"), List.of(), contents.demandCount(), demand -> {
            mentioned.set(contents.source(demand));
            mentioned.set(contents.target(demand));
            return List.of(
                    export.name(contents.source(demand)),
                    export.name(contents.target(demand)),
                    contents.volume(demand));
        });
        noteUnmentioned(mentioned);
    }

    private void writeMatrix() throws IOException {
        Traffic traffic = DemandList.of(contents).toTraffic();
        List<Figure> columns = IntStream.range(0, export.size())
                .mapToObj(target -> new Figure(export.name(target), source -> traffic.volume(source, target)))
                .toList();
        writeRows(List.of("source/target"), columns, export.size(), source -> List.of(export.name(source)));
    }

    private void writeNodes() throws IOException {
        List<String> headings =
                export.inDegrees() ? List.of("name", "latitude", "longitude") : List.of("name", "x", "y");
        writeRows(headings, export.nodeFigures, export.size(), node -> {
            Position at = contents.nodes().position(node).orElse(new Position(Double.NaN, Double.NaN));
            return export.inDegrees()
                    ? List.of(export.name(node), at.y(), at.x())
                    : List.of(export.name(node), at.x(), at.y());
        });
    }

    /** Writes some cells of each item, and then its figures. */
    private void writeRows(List<String> headings, List<Figure> figures, int count, IntFunction<List<?>> cells)
            throws IOException {
        IntFunction<List<?>> row = index -> Stream.concat(
                        cells.apply(index).stream(),
                        figures.stream().map(figure -> figure.of().applyAsDouble(index)))
                .toList();
        Iterable<List<?>> rows = () -> IntStream.range(0, count).mapToObj(row).iterator();
        Csv.write(
                Stream.concat(headings.stream(), figures.stream().map(Figure::name))
                        .toList(),
                rows,
                out);
    }

    private void noteUnmentioned(BitSet mentioned) {
        if (mentioned.cardinality() < export.size()) {
            export.notes.accept("the list leaves out the nodes without " + export.part() + " ("
                    + (export.size() - mentioned.cardinality()) + "); .json keeps them");
        }
    }
}
