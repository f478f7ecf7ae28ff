package org.waveplan.io.table.list;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.waveplan.api.format.Contents;
import org.waveplan.api.format.Source;
import org.waveplan.io.syntax.Words;
import org.waveplan.io.table.grid.Cells;
import org.waveplan.io.table.grid.Grid;
import org.waveplan.io.table.grid.Heading;
import org.waveplan.io.table.grid.Numbers;
import org.waveplan.model.Nodes;
import org.waveplan.model.Position;

/** Reads sites with latitude and longitude, and joins them as Siregar, Takagi and Zhang do. */
public final class SiteList {
    private final Grid grid;
    private final ListRows rows;
    private final int name;
    private final Contents.Builder contents;
    private final List<Position> positions = new ArrayList<>();

    private SiteList(Grid grid, boolean knownHeadings, Source source) {
        this.grid = grid;
        int latitude = knownHeadings ? Heading.LATITUDE.column(grid, 0) : 1;
        int longitude = knownHeadings ? Heading.LONGITUDE.column(grid, 0) : 2;
        name = knownHeadings ? nameColumn(grid, latitude, longitude) : 0;
        boolean headed = knownHeadings
                || source.option("header").equals(Optional.of("yes"))
                || (Cells.isText(grid.text(0, 1)) && Cells.isText(grid.text(0, 2)));
        if (!knownHeadings) {
            source.note("no known headings, so read as a site list: name, latitude, longitude");
        }
        boolean degrees = !knownHeadings || Heading.key(grid.text(0, latitude)).length() > 1;
        rows = ListRows.of(grid, headed, source, name);
        contents = new Contents.Builder(source::note);
        Numbers numbers = rows.numbers(source, latitude, longitude);
        for (int row : rows.indexes().toArray()) {
            // Adding 0 turns -0 into 0, so that equal positions are equal keys.
            add(row, new Position(numbers.value(row, longitude) + 0, numbers.value(row, latitude) + 0), degrees);
        }
        rows.noteColumnsBesides(List.of(name, latitude, longitude), source);
    }

    public static Contents read(Grid grid, boolean knownHeadings, Source source) {
        SiteList sites = new SiteList(grid, knownHeadings, source);
        sites.join();
        source.note("the sites are joined by Delaunay triangulation");
        return sites.contents.build();
    }

    /** Reads only the sites, under known headings. */
    public static Nodes nodes(Grid grid, Source source) {
        return new SiteList(grid, true, source).contents.build().nodes();
    }

    private void add(int row, Position position, boolean degrees) {
        if (degrees && (Math.abs(position.y()) > 90 || Math.abs(position.x()) > 360)) {
            throw grid.refusal(
                    row,
                    "latitude " + position.y() + ", longitude " + position.x()
                            + " is not on Earth; check the order of the columns, or head them x and y");
        }
        int site = contents.addNode(rows.name(row, name));
        if (degrees) {
            contents.locate(site, position);
        } else {
            contents.place(site, position);
        }
        positions.add(position);
    }

    private void join() {
        Map<Position, Integer> sites = new HashMap<>();
        for (int site = 0; site < positions.size(); site++) {
            Integer twin = sites.put(positions.get(site), site);
            if (twin != null) {
                throw grid.refusal(
                        rows.row(site),
                        Words.quote(rows.name(rows.row(site), name)) + " lies exactly where "
                                + Words.quote(rows.name(rows.row(twin), name)) + " does; move or remove one of them");
            }
        }
        Delaunay.edges(sites).forEach(edge -> contents.addEdge(edge.from(), edge.to(), false));
    }

    private static int nameColumn(Grid grid, int latitude, int longitude) {
        int headed = Heading.NAME.column(grid, 0);
        return headed >= 0
                ? headed
                : IntStream.range(0, grid.width(0))
                        .filter(column -> column != latitude && column != longitude)
                        .findFirst()
                        .orElseThrow(() -> grid.refusal(0, "the sites have no names; add a column headed name"));
    }
}
