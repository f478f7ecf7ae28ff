package org.waveplan.io.table.list;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.waveplan.api.format.Contents;
import org.waveplan.api.format.Source;
import org.waveplan.io.syntax.Words;
import org.waveplan.io.table.grid.Cells;
import org.waveplan.io.table.grid.Grid;
import org.waveplan.io.table.grid.Numbers;
import org.waveplan.model.backbone.OxcPair;

/** Reads routers' homes: a row has a router's name and two OXC numbers, or the numbers alone in the routers' order. */
public final class HomeList {
    private HomeList() {}

    public static Contents read(Grid grid, Source source) {
        int first = grid.width(grid.rows() - 1) > 2 ? 1 : 0;
        boolean headed = Cells.isText(grid.text(0, first)) && Cells.isText(grid.text(0, first + 1));
        ListRows rows = ListRows.of(grid, headed, source, first, first + 1);
        Numbers numbers = rows.numbers(source, first, first + 1);
        Contents.Builder contents = new Contents.Builder(source::note);
        Set<String> routers = new HashSet<>();
        for (int router = 0; router < rows.size(); router++) {
            int row = rows.row(router);
            if (grid.width(row) != first + 2 && (first == 0 || !headed)) {
                throw grid.refusal(
                        row,
                        "it has " + Words.count(grid.width(row), "cell")
                                + "; each row needs a router's name and the numbers of two OXCs");
            }
            if (first == 0) {
                contents.numberNodes(router + 1);
            } else if (routers.add(rows.name(row, 0))) {
                contents.addNode(rows.name(row, 0));
            } else {
                throw grid.refusal(row, Words.quote(rows.name(row, 0)) + " has a second row; keep one");
            }
            contents.home(router, new OxcPair(numbers.count(row, first), numbers.count(row, first + 1)));
        }
        rows.noteColumnsBesides(List.of(0, first, first + 1), source);
        return contents.build();
    }
}
