package org.waveplan.io.table.list;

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
import org.waveplan.model.Position;

/** Reads sites with latitude and longitude, and joins them as Siregar, Takagi and Zhang do. */
public final class SiteList {
    private SiteList() {}

    public static Contents read(Grid grid, boolean knownHeadings, Source source) {
        int latitude = knownHeadings ? Heading.LATITUDE.column(grid, 0) : 1;
        int longitude = knownHeadings ? Heading.LONGITUDE.column(grid, 0) : 2;
        int name = knownHeadings ? nameColumn(grid, latitude, longitude) : 0;
        boolean headed = knownHeadings
                || source.option("header").equals(Optional.of("yes"))
                || (Cells.isText(grid.text(0, 1)) && Cells.isText(grid.text(0, 2)));
        if (!knownHeadings) {
            source.note("no known headings, so read as a site list: name, latitude, longitude");
        }
        boolean degrees = !knownHeadings || Heading.key(grid.text(0, latitude)).length() > 1;
        ListRows rows = ListRows.of(grid, headed, source, name);
        Numbers numbers = rows.numbers(source, latitude, longitude);
        Contents.Builder contents = new Contents.Builder(source::note);
        Map<Position, Integer> sites = new HashMap<>();
        for (int row : rows.indexes().toArray()) {
            // Adding 0 turns -0 into 0, so that equal positions are equal keys.
            Position position = new Position(numbers.value(row, longitude) + 0, numbers.value(row, latitude) + 0);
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
            Integer twin = sites.put(position, site);
            if (twin != null) {
                throw grid.refusal(
                        row,
                        Words.quote(rows.name(row, name)) + " lies exactly where "
                                + Words.quote(rows.name(rows.row(twin), name))
                                + " does; move or remove one of them");
            }
        }
        Delaunay.edges(sites).forEach(edge -> contents.addEdge(edge.from(), edge.to(), false));
        source.note("the sites are joined by Delaunay triangulation");
        rows.noteColumnsBesides(List.of(name, latitude, longitude), source);
        return contents.build();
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
