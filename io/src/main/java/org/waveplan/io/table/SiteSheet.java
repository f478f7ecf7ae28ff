package org.waveplan.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.waveplan.api.format.Contents;
import org.waveplan.api.format.Edge;
import org.waveplan.api.format.Source;
import org.waveplan.io.syntax.Words;
import org.waveplan.io.table.grid.Grid;
import org.waveplan.io.table.grid.Heading;
import org.waveplan.io.table.list.SiteList;
import org.waveplan.io.table.workbook.Sheet;
import org.waveplan.model.BadInputException;
import org.waveplan.model.Nodes;
import org.waveplan.model.Position;

/** The sheet of sites that a workbook has beside its sheet of links. */
record SiteSheet(Sheet sheet, Grid grid) {
    static Optional<SiteSheet> among(List<Sheet> sheets) {
        List<SiteSheet> found = new ArrayList<>();
        for (Sheet sheet : sheets) {
            Grid grid = sheet.grid();
            IntStream.range(0, sheet.hidden() ? 0 : Math.min(grid.rows(), Titles.MAX_ROWS))
                    .filter(row -> Heading.LATITUDE.column(grid, row) >= 0 && Heading.LONGITUDE.column(grid, row) >= 0)
                    .findFirst()
                    .ifPresent(row -> found.add(new SiteSheet(sheet, grid.from(row))));
        }
        return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
    }

    /** Returns links with their nodes in place. Most commands need no positions, so a fault costs only those. */
    Contents place(Contents links, Source source) {
        Nodes sites;
        try {
            sites = sheet.reading(() -> SiteList.nodes(grid, source.withNotes(note -> {})));
        } catch (BadInputException e) {
            source.note("left out the positions: " + e.getMessage());
            return links;
        }
        Contents.Builder placed = new Contents.Builder(source::note);
        List<String> missing = new ArrayList<>();
        for (String name : links.nodes().names()) {
            int node = placed.addNode(name);
            Position position = sites.positions().get(name);
            if (position == null) {
                missing.add(name);
            } else if (sites.geographic()) {
                placed.locate(node, position);
            } else {
                placed.place(node, position);
            }
        }
        for (int index = 0; index < links.edges().size(); index++) {
            Edge edge = links.edges().get(index);
            placed.addEdge(
                    edge.from(),
                    edge.to(),
                    edge.directed(),
                    links.length(index).orElse(Double.NaN),
                    links.edgeId(index).orElse(""));
        }
        if (links.directionOpen()) {
            placed.leaveDirectionOpen();
        }
        List<String> unlinked = sites.names().stream()
                .filter(name -> links.nodes().indexOf(name).isEmpty())
                .toList();
        source.note("the positions are from the sheet " + Words.quote(sheet.name())
                + (missing.isEmpty() ? "" : ", which lacks " + Words.some(missing))
                + (unlinked.isEmpty() ? "" : "; left out its sites without links: " + Words.some(unlinked)));
        return placed.build();
    }
}
