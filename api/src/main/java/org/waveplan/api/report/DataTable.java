package org.waveplan.api.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Rows, for a report or a CSV file. A number that is not finite stands for none. */
public final class DataTable implements Widget {
    /** What a column holds. */
    public enum Type {
        TEXT,
        NUMBER,
        SHARE
    }

    /** A heading, and what stands under it. */
    public record Column(String name, Type type) {}

    private final List<Column> columns = new ArrayList<>();
    private final List<List<Object>> rows = new ArrayList<>();

    public DataTable text(String... names) {
        return add(Type.TEXT, names);
    }

    public DataTable numbers(String... names) {
        return add(Type.NUMBER, names);
    }

    /** Adds columns whose values, from 0 to 1, show as percentages. */
    public DataTable shares(String... names) {
        return add(Type.SHARE, names);
    }

    public void row(Object... cells) {
        if (cells.length != columns.size()) {
            throw new IllegalArgumentException(cells.length + " cells for the columns " + columns);
        }
        rows.add(List.of(cells));
    }

    private DataTable add(Type type, String... names) {
        for (String name : names) {
            columns.add(new Column(name, type));
        }
        return this;
    }

    public List<Column> columns() {
        return List.copyOf(columns);
    }

    public List<List<Object>> rows() {
        return Collections.unmodifiableList(rows);
    }
}
