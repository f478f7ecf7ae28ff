package org.waveplan.console.input;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that settle how a file is read, as a picocli mixin. They apply to every file that they can apply to. */
public final class ReadOptions {
    enum Decimal {
        point,
        comma
    }

    enum Table {
        matrix,
        demands,
        edges,
        sites,
        series,
        distances
    }

    enum Rows {
        source,
        target
    }

    enum Positions {
        degrees,
        drawing
    }

    enum Header {
        yes,
        no
    }

    enum Edges {
        directed,
        undirected
    }

    @Option(names = "--format", paramLabel = "NAME", description = "The file format, if it is not recognised.")
    private @Nullable String format;

    @Option(names = "--encoding", paramLabel = "NAME", description = "The code page of text that is not Unicode.")
    private @Nullable String encoding;

    @Option(names = "--decimal", paramLabel = "point|comma", description = "The decimal mark in tables.")
    private @Nullable Decimal decimal;

    @Option(
            names = "--separator",
            paramLabel = "CHARACTER",
            description = "What parts the cells of a table: comma, semicolon, tab, bar, space, or one character.")
    private @Nullable String separator;

    @Option(names = "--table", paramLabel = "KIND", description = "What a table is: ${COMPLETION-CANDIDATES}.")
    private @Nullable Table table;

    @Option(names = "--header", paramLabel = "yes|no", description = "Whether a table's first row holds names.")
    private @Nullable Header header;

    @Option(names = "--column", paramLabel = "NAME", description = "The column of a demand list that has the volumes.")
    private @Nullable String column;

    @Option(
            names = "--quantity",
            paramLabel = "NAME|none",
            description = "The column that says how many times a row of a list counts.")
    private @Nullable String quantity;

    @Option(names = "--rows", paramLabel = "source|target", description = "What the rows of a matrix are.")
    private @Nullable Rows rows;

    @Option(
            names = "--edges",
            paramLabel = "directed|undirected",
            description = "Whether a link in a file is one fibre or one each way.")
    private @Nullable Edges edges;

    @Option(
            names = "--positions",
            paramLabel = "degrees|drawing",
            description = "Whether the positions of nodes can give the lengths that a network lacks.")
    private @Nullable Positions positions;

    @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet of a workbook, by name or number from 1.")
    private @Nullable String sheet;

    @Option(
            names = "--layer",
            paramLabel = "NAME",
            description = "The layer of a Net2Plan file, by name or number from 0.")
    private @Nullable String layer;

    @Option(
            names = "--matrix",
            paramLabel = "LABEL",
            description = "One matrix of a series, by label or number from 1.")
    private @Nullable String matrix;

    /** Returns the options that were given, as formats see them. */
    public Map<String, String> given() {
        Map<String, String> given = new HashMap<>();
        put(given, "format", format == null ? null : format.toLowerCase(Locale.ROOT));
        put(given, "encoding", encoding);
        put(given, "decimal", decimal);
        put(given, "separator", separator);
        put(given, "matrix", matrix);
        put(given, "table", table);
        put(given, "header", header);
        put(given, "column", column);
        put(given, "quantity", quantity);
        put(given, "rows", rows);
        put(given, "edges", edges);
        put(given, "positions", positions);
        put(given, "sheet", sheet);
        put(given, "layer", layer);
        return given;
    }

    private static void put(Map<String, String> given, String name, @Nullable Object value) {
        if (value != null) {
            given.put(name, value.toString());
        }
    }
}
