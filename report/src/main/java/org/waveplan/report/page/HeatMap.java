package org.waveplan.report.page;

import java.util.List;
import java.util.Map;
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

        private Map<String, Object> data() {
            List<String> labels = IntStream.range(0, blocks())
                    .mapToObj(index -> label.apply(index * block()) + (block() > 1 ? " …" : ""))
                    .toList();
            return Map.of("name", name, "labels", labels);
        }
    }

    private final Axis rows;
    private final Axis columns;
    private final String valueName;
    private final double[] cells;

    public HeatMap(Axis rows, Axis columns, String valueName) {
        this.rows = rows;
        this.columns = columns;
        this.valueName = valueName;
        this.cells = new double[rows.blocks() * columns.blocks()];
    }

    public void set(int row, int column, double value) {
        int cell = row / rows.block() * columns.blocks() + column / columns.block();
        cells[cell] = Math.max(cells[cell], value);
    }

    @Override
    public Map<String, Object> data() {
        return Map.of(
                "kind",
                "heatMap",
                "rows",
                rows.data(),
                "columns",
                columns.data(),
                "cells",
                cells,
                "valueName",
                valueName);
    }
}
