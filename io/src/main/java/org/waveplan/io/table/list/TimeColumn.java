package org.waveplan.io.table.list;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.waveplan.api.format.Source;
import org.waveplan.io.table.grid.Heading;

/**
 * The column that makes a demand list a series: one of times, at each of which the same pairs come again.
 *
 * @param column -1 if the list is one matrix
 * @param groups the rows of data at each time, counted from 0
 */
record TimeColumn(int column, Map<String, int[]> groups) {
    /** In a series, the mean pair comes in at least this many of the matrices. */
    private static final double RECURRENCE = 1.5;

    /** Takes each row's two nodes, and the columns that have another meaning. */
    static TimeColumn of(ListRows rows, int[] from, int[] to, List<Integer> taken, Source source) {
        String told = source.peek("table").orElse("");
        int[] all = IntStream.range(0, rows.size()).toArray();
        for (int column : rows.columns(Heading.TIME)) {
            Map<String, int[]> groups =
                    told.equals("demands") || taken.contains(column) ? Map.of() : groups(rows, column);
            if (groups.size() > 1 && (told.equals("series") || pairsRecur(groups, all, from, to))) {
                source.option("table");
                source.note("read as a series, with a matrix for each " + rows.describe(column)
                        + "; to add them up, give --table demands");
                return new TimeColumn(column, groups);
            }
        }
        return new TimeColumn(-1, Map.of("", all));
    }

    private static Map<String, int[]> groups(ListRows rows, int column) {
        Map<String, IntStream.Builder> indexes = new LinkedHashMap<>();
        for (int index = 0; index < rows.size(); index++) {
            indexes.computeIfAbsent(rows.grid().shown(rows.row(index), column), time -> IntStream.builder())
                    .add(index);
        }
        Map<String, int[]> groups = new LinkedHashMap<>();
        indexes.forEach((time, group) -> groups.put(time, group.build().toArray()));
        return groups;
    }

    private static boolean pairsRecur(Map<String, int[]> groups, int[] all, int[] from, int[] to) {
        return groups.size() < all.length
                && !groups.containsKey("")
                && all.length >= RECURRENCE * pairs(all, from, to)
                && groups.values().stream().allMatch(group -> pairs(group, from, to) == group.length);
    }

    private static long pairs(int[] indexes, int[] from, int[] to) {
        return IntStream.of(indexes)
                .mapToLong(index -> (long) from[index] * Integer.MAX_VALUE + to[index])
                .distinct()
                .count();
    }
}
