package org.waveplan.api.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;

/** The demands of {@link Contents}. They are only ever appended, so a view can share the arrays of a large matrix. */
final class Demands {
    private static final int MAX_DEMANDS = 25_000_000;
    private static final int MAX_MATRICES = 1_000_000;

    private record Matrix(String label, int first) {}

    private int[] sources = new int[16];
    private int[] targets = new int[16];
    private double[] volumes = new double[16];

    /** Each demand's row + 1, negated if it has no volume; 0 or absent for a demand without a row. */
    private int[] rows = new int[0];

    private BitSet reverses = new BitSet();
    private final List<Matrix> matrices = new ArrayList<>();
    private int first;
    private int end;

    void add(int source, int target, double volume) {
        if (end == volumes.length) {
            Contents.Builder.requireAtMost(end + 1L, MAX_DEMANDS, "demands");
            int capacity = Math.min(MAX_DEMANDS, 2 * end);
            sources = Arrays.copyOf(sources, capacity);
            targets = Arrays.copyOf(targets, capacity);
            volumes = Arrays.copyOf(volumes, capacity);
        }
        sources[end] = source;
        targets[end] = target;
        volumes[end++] = volume;
    }

    void describeLast(int row, boolean hasVolume) {
        if (rows.length < end) {
            rows = Arrays.copyOf(rows, volumes.length);
        }
        rows[end - 1] = hasVolume ? row + 1 : -(row + 1);
    }

    void addReverseOfLast() {
        int last = end - 1;
        add(targets[last], sources[last], volumes[last]);
        reverses.set(last + 1);
        if (signedRow(last) != 0) {
            describeLast(Math.abs(rows[last]) - 1, rows[last] > 0);
        }
    }

    boolean isReverse(int demand) {
        return reverses.get(at(demand));
    }

    void beginMatrix(String label) {
        Contents.Builder.requireAtMost(matrices.size() + 1L, MAX_MATRICES, "matrices");
        matrices.add(new Matrix(label, matrices.isEmpty() ? 0 : end));
    }

    Demands soFar() {
        Demands view = view(0, end);
        view.matrices.addAll(matrices);
        return view;
    }

    Demands matrix(int index) {
        return view(
                matrices.get(index).first(),
                index + 1 < matrices.size() ? matrices.get(index + 1).first() : end);
    }

    private Demands view(int from, int to) {
        Demands view = new Demands();
        view.sources = sources;
        view.targets = targets;
        view.volumes = volumes;
        view.rows = rows;
        view.reverses = reverses;
        view.first = from;
        view.end = to;
        return view;
    }

    List<String> matrixLabels() {
        return matrices.stream().map(Matrix::label).toList();
    }

    int size() {
        return end - first;
    }

    int source(int demand) {
        return sources[at(demand)];
    }

    int target(int demand) {
        return targets[at(demand)];
    }

    double volume(int demand) {
        return volumes[at(demand)];
    }

    boolean hasVolume(int demand) {
        return signedRow(demand) >= 0;
    }

    OptionalInt row(int demand) {
        int row = signedRow(demand);
        return row == 0 ? OptionalInt.empty() : OptionalInt.of(Math.abs(row) - 1);
    }

    private int signedRow(int demand) {
        return at(demand) < rows.length ? rows[at(demand)] : 0;
    }

    private int at(int demand) {
        return first + Objects.checkIndex(demand, end - first);
    }
}
