package org.waveplan.io.table.list;

import java.util.List;
import java.util.Optional;
import org.waveplan.api.format.Contents;
import org.waveplan.api.format.Need;
import org.waveplan.api.format.Source;
import org.waveplan.io.syntax.Words;
import org.waveplan.io.table.grid.Grid;
import org.waveplan.io.table.grid.Heading;

/** A list with two nodes a row, which are the ends of demands or of links. */
public final class PairList {
    private final Source source;
    private final EndColumns ends;
    private final ListRows rows;
    private final boolean graph;

    /**
     * Finds the ends and the rows.
     *
     * @param knownHeadings whether the first row has headings for both ends
     * @param graph whether the file's syntax is one that is written for networks, which has no unknown headings
     */
    public PairList(Grid grid, boolean knownHeadings, boolean graph, Source source) {
        this.source = source;
        this.graph = graph;
        ends = knownHeadings
                ? EndColumns.byHeadings(grid)
                : graph ? new EndColumns(0, 1, false) : EndColumns.byCells(grid, source);
        rows = ListRows.of(grid, ends.headed(), source, ends.from(), ends.to());
    }

    /** Says whether the rows are demands rather than links, to a command with this need. */
    public boolean holdsDemands(Need need) {
        Optional<String> told = source.peek("table").filter(kind -> kind.equals("edges") || kind.equals("demands"));
        boolean demandColumns = rows.has(Heading.VOLUME) || (rows.has(Heading.SLOTS) && rows.has(Heading.REACH));
        boolean linkColumns = hasLinkColumns();
        boolean directed =
                rows.headed() && rows.grid().filled(0).stream().map(Words::key).anyMatch("directed"::equals);
        return switch (need) {
            case LINKS -> false;
            case NETWORK -> demandColumns && !linkColumns && !directed && !told.equals(Optional.of("edges"));
            case DEMANDS ->
                demandColumns
                        || !linkColumns
                        || told.equals(Optional.of("demands"))
                        || source.peek("column").isPresent();
            default ->
                told.map("demands"::equals)
                        .orElseGet(() -> !directed
                                && (demandColumns
                                        || !(graph
                                                || linkColumns
                                                || rows.has(Heading.CAPACITY)
                                                || new VolumeColumn(rows, ends, List.of())
                                                        .withNumbers()
                                                        .isEmpty())));
        };
    }

    /** Says whether a row such as {@code Site 1,Site 2,40} is a list's first, among others that are named alike. */
    public static boolean onlySoundsLikeHeadings(Grid grid, int row) {
        return EndColumns.areNames(grid, row, Heading.SOURCE.column(grid, row), Heading.TARGET.column(grid, row));
    }

    public boolean hasLinkColumns() {
        return rows.has(Heading.FIBRES) || rows.has(Heading.LENGTH) || rows.has(Heading.COST);
    }

    /** Says whether the headings are those of another table about pairs, such as of risks or of calls. */
    public boolean servesAnotherPurpose() {
        return rows.has(Heading.HOLDING)
                || (rows.has(Heading.RISK) && rows.grid().width(0) == 3)
                || rows.columns(Heading.FIRST_SLOT).stream().anyMatch(column -> column != ends.from());
    }

    public Contents read() {
        Contents.Builder contents = new Contents.Builder(source::note);
        ListNodes nodes = new ListNodes(rows, ends, contents);
        if (holdsDemands(source.need())) {
            new DemandList(rows, ends, source).addTo(contents, nodes);
        } else {
            new EdgeList(rows, ends, source).addTo(contents, nodes);
        }
        nodes.noteLookalikes(source);
        return contents.build();
    }
}
