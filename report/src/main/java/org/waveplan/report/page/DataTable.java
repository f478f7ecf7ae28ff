package org.waveplan.report.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Rows that the reader can sort and filter. A number that is not finite shows as a dash. */
public final class DataTable implements Widget {
    private final List<Map<String, String>> columns = new ArrayList<>();
    private final List<Object[]> rows = new ArrayList<>();

    public DataTable text(String... names) {
        return columns("text", names);
    }

    public DataTable numbers(String... names) {
        return columns("number", names);
    }

    /** Adds columns whose values, from 0 to 1, show as percentages. */
    public DataTable shares(String... names) {
        return columns("share", names);
    }

    public void row(Object... cells) {
        if (cells.length != columns.size()) {
            throw new IllegalArgumentException(cells.length + " cells for the columns " + columns);
        }
        rows.add(cells);
    }

    private DataTable columns(String type, String... names) {
        for (String name : names) {
            columns.add(Map.of("name", name, "type", type));
        }
        return this;
    }

    @Override
    public Map<String, Object> data() {
        return Map.of("kind", "table", "columns", columns, "rows", rows);
    }
}
