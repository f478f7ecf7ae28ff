package org.waveplan.search.topology.shape;

import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.waveplan.search.parallel.Effort;

/**
 * Lists each <em>shape</em>, a topology without its nodes' names, once: 9 nodes of degree 2 have 5,021 shapes and
 * over 10⁹ topologies. This is orderly generation, after Read and Faradžev. A shape stands for the numbering whose
 * adjacency matrix comes first, row by row, and rows are added only while no other numbering is known to come earlier.
 * For one thread.
 */
public final class Shapes {
    private final int size;
    private final int degree;
    private final int[] possibleRows;
    private final int[] rows;
    private final int[] linksIn;
    private final int[] renumbered;

    /** For each row of a renumbering, the sets of nodes that the earlier rows cannot tell apart, in their order. */
    private final int[][] cells;

    private final Effort effort;
    private long branches;

    /** Prepares the shapes of a few nodes: rows are bit sets, and all 2^N are looked at. */
    public Shapes(int size, int degree, Effort effort) {
        this.size = size;
        this.degree = degree;
        this.possibleRows = IntStream.range(0, 1 << size)
                .filter(row -> Integer.bitCount(row) == degree)
                .toArray();
        this.rows = new int[size];
        this.linksIn = new int[size];
        this.renumbered = new int[size];
        this.cells = new int[size + 1][size + 1];
        this.effort = effort;
    }

    /**
     * Shows the visitor the heads of each shape in one of several disjoint shares, connected or not.
     *
     * @return false if the visitor did, or {@code goOn}
     */
    public boolean visit(int share, int shares, BooleanSupplier goOn, Predicate<int[]> visitor) {
        branches = 0;
        return extend(0, (1 << (size - 1)) - 1, () -> branches++ % shares == share, goOn, visitor);
    }

    /** Tries every next row. Bit j of {@code alike} says that no row so far tells the nodes j and j + 1 apart. */
    private boolean extend(
            int node, int alike, BooleanSupplier inShare, BooleanSupplier goOn, Predicate<int[]> visitor) {
        if (node == size / 2 && !inShare.getAsBoolean()) {
            return true;
        }
        if (node == size) {
            return visitor.test(heads());
        }
        int laterAlike = alike & -(2 << node);
        int full = 1 << node;
        int needed = 0;
        for (int head = 0; head < size; head++) {
            full |= linksIn[head] == degree ? 1 << head : 0;
            needed |= degree - linksIn[head] > size - 1 - node - (head > node ? 1 : 0) ? 1 << head : 0;
        }
        effort.add(possibleRows.length + 4L * size);
        boolean going = goOn.getAsBoolean();
        for (int at = 0; going && at < possibleRows.length; at++) {
            int row = possibleRows[at];
            if ((row & full) == 0 && (needed & ~row) == 0 && (laterAlike & (row >> 1) & ~row) == 0) {
                rows[node] = row;
                cells[0][0] = (1 << size) - 1;
                if (!canComeEarlier(0, 1, node)) {
                    count(row, 1);
                    going = extend(node + 1, laterAlike & ~(row ^ (row >> 1)), inShare, goOn, visitor);
                    count(row, -1);
                }
            }
        }
        return going;
    }

    private void count(int row, int change) {
        for (int left = row; left != 0; left &= left - 1) {
            linksIn[Integer.numberOfTrailingZeros(left)] += change;
        }
    }

    /** Says whether a renumbering that ties before this place can win, with no rows but those up to {@code known}. */
    private boolean canComeEarlier(int place, int cellCount, int known) {
        int[] own = cells[place];
        int[] next = cells[place + 1];
        for (int choices = own[0] & ((2 << known) - 1); choices != 0; choices &= choices - 1) {
            int node = Integer.numberOfTrailingZeros(choices);
            renumbered[place] = node;
            int row = 0;
            for (int earlier = 0; earlier < place; earlier++) {
                row |= (rows[node] >> renumbered[earlier] & 1) << earlier;
            }
            int nextCount = 0;
            for (int cell = 0, first = place + 1; cell < cellCount; cell++) {
                int members = own[cell] & ~(1 << node);
                int linked = members & rows[node];
                row |= ((1 << Integer.bitCount(linked)) - 1) << first;
                first += Integer.bitCount(members);
                next[nextCount] = linked;
                nextCount += linked == 0 ? 0 : 1;
                next[nextCount] = members ^ linked;
                nextCount += members == linked ? 0 : 1;
            }
            effort.add(10 + 2L * size);
            int firstDifference = Integer.lowestOneBit(row ^ rows[place]);
            if (firstDifference == 0
                    ? place < known && canComeEarlier(place + 1, nextCount, known)
                    : (row & firstDifference) != 0) {
                return true;
            }
        }
        return false;
    }

    private int[] heads() {
        int[] heads = new int[size * degree];
        for (int node = 0, link = 0; node < size; node++) {
            for (int row = rows[node]; row != 0; row &= row - 1) {
                heads[link++] = Integer.numberOfTrailingZeros(row);
            }
        }
        return heads;
    }
}
