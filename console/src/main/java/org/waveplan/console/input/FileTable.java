package org.waveplan.console.input;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.waveplan.api.format.Rows;
import org.waveplan.api.input.NodeNames;
import org.waveplan.api.input.Table;
import org.waveplan.model.BadInputException;
import org.waveplan.model.Nodes;

/** A format's rows as a command sees them: columns by name, and refusals that name the file. */
final class FileTable implements Table {
    private final String file;
    private final Optional<Rows> rows;
    private final int size;
    private final IntUnaryOperator rowInFile;
    private final Map<String, Integer> columns = new HashMap<>();

    /** A row for which {@code rowInFile} gives -1 is blank. */
    FileTable(String file, Optional<Rows> rows, int size, IntUnaryOperator rowInFile) {
        this.file = file;
        this.rows = rows;
        this.size = size;
        this.rowInFile = rowInFile;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public List<String> headings() {
        return rows.map(Rows::headings).orElse(List.of());
    }

    @Override
    public boolean has(String column) {
        return index(column) >= 0;
    }

    private int index(String column) {
        return rows.isEmpty() ? -1 : columns.computeIfAbsent(column, rows.get()::column);
    }

    @Override
    public String text(int row, String column) {
        int at = rowInFile.applyAsInt(row);
        return at < 0 || !has(column) ? "" : rows.orElseThrow().text(at, index(column));
    }

    @Override
    public double number(int row, String column) {
        if (text(row, column).isEmpty()) {
            throw refusal(row, column, "'" + column + "' is empty; enter a number");
        }
        try {
            return rows.orElseThrow().number(rowInFile.applyAsInt(row), index(column));
        } catch (BadInputException e) {
            throw new BadInputException(file + ": " + e.getMessage(), e);
        }
    }

    @Override
    public int count(int row, String column) {
        double count = number(row, column);
        if (count < 0 || count != (int) count) {
            throw refusal(row, column, "'" + text(row, column) + "' is not a whole number, 0 or more");
        }
        return (int) count;
    }

    @Override
    public int node(int row, String column, Nodes nodes) {
        String name = text(row, column);
        if (name.isEmpty()) {
            throw refusal(row, column, "'" + column + "' is empty; enter a node's name");
        }
        return nodes.indexOf(name).orElseGet(() -> NodeNames.resolve(nodes, List.of(name), place(row, column))[0]);
    }

    @Override
    public BadInputException refusal(int row, String column, String message) {
        return new BadInputException(place(row, column) + ": " + message);
    }

    private String place(int row, String column) {
        int at = rowInFile.applyAsInt(row);
        return file + ": "
                + (at < 0 || rows.isEmpty()
                        ? "demand " + (row + 1)
                        : rows.orElseThrow().place(at, index(column)));
    }
}
