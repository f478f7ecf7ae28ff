package org.waveplan.io.table.list;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.waveplan.api.format.Contents;
import org.waveplan.api.format.Source;
import org.waveplan.io.syntax.Words;
import org.waveplan.io.table.grid.Cells;
import org.waveplan.io.table.grid.Dimension;
import org.waveplan.io.table.grid.Heading;

/** The volumes of a demand list. They stay in the file's unit if it has one, and are in Gb/s if it has several. */
final class Volumes {
    private final Map<Integer, Measures> columns = new HashMap<>();
    private final Set<Double> units = new HashSet<>();

    Volumes(ListRows rows, List<Integer> volumeColumns, Source source) {
        for (int column : volumeColumns) {
            Measures measures = new Measures(rows, column, Dimension.RATE, source);
            columns.put(column, measures);
            units.addAll(measures.units());
            if (measures.unitColumn() < 0) {
                rows.columns(Heading.UNIT).forEach(other -> requireOneUnit(rows, other));
            }
        }
        if (units.size() > 1) {
            source.note("the volumes are in several units, so all are converted to Gb/s");
        }
    }

    /** Volumes in units such as STM-1 and ODU2 cannot be added up. */
    private static void requireOneUnit(ListRows rows, int column) {
        List<String> units = rows.cells(column)
                .filter(cell -> Cells.isText(cell) && Double.isNaN(Dimension.LENGTH.unit(cell)))
                .map(cell -> cell.toLowerCase(Locale.ROOT))
                .distinct()
                .toList();
        if (units.size() > 1) {
            throw rows.grid()
                    .refusal(
                            0,
                            column,
                            "the units "
                                    + Words.some(
                                            units.stream().map(Words::quote).toList())
                                    + " cannot be converted; give all volumes in one unit, or in Mb/s, Gb/s and Tb/s");
        }
    }

    List<Integer> unitColumns() {
        return columns.values().stream().map(Measures::unitColumn).toList();
    }

    void declareUnit(Contents.Builder contents) {
        if (units.size() == 1) {
            contents.volumeUnit(units.iterator().next());
        }
    }

    double of(int row, int column) {
        Measures measures = Objects.requireNonNull(columns.get(column));
        return units.size() > 1 ? measures.converted(row) : measures.written(row);
    }
}
