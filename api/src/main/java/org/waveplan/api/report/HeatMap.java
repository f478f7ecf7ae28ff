package org.waveplan.api.report;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A matrix of values from 0 up. Where it has more cells than a picture has pixels, a block shows its largest value. */
public final class HeatMap implements Widget {
    /** One side of the matrix, of which at most {@code limit} lines are drawn. */
    public record Axis(String name, int size, IntFunction<String> label, int limit) {
        private int block() {
            return Math.max(1, (size - 1) / limit + 1);
        }

        private int blocks() {
            return (size - 1) / block() + 1;
        }

        /** Returns the label of each line that is drawn. */
        public List<String> labels() {
            return IntStream.range(0, blocks())
                    .mapToObj(index -> label.apply(index * block()) + (block() > 1 ? " …" : ""))
                    .toList();
        }
    }

    private final Axis rows;
    private final Axis columns;
    private final String valueName;
    private final double[] cells;
    private List<String> categories = List.of();

    public HeatMap(Axis rows, Axis columns, String valueName) {
        this.rows = rows;
        this.columns = columns;
        this.valueName = valueName;
        this.cells = new double[rows.blocks() * columns.blocks()];
    }

    /** Makes the values 1, 2, ... stand for these names, each with a colour of its own. */
    public HeatMap withCategories(String... names) {
        categories = List.of(names);
        return this;
    }

    /** Returns the names of the values; none if the values are amounts. */
    public List<String> categories() {
        return categories;
    }

    public void set(int row, int column, double value) {
        int cell = row / rows.block() * columns.blocks() + column / columns.block();
        cells[cell] = Math.max(cells[cell], value);
    }

    public Axis rows() {
        return rows;
    }

    public Axis columns() {
        return columns;
    }

    public String valueName() {
        return valueName;
    }

    /** Returns a copy of the cells that are drawn, row by row. */
    public double[] cells() {
        return cells.clone();
    }
}
