package org.waveplan.search.blocking.calls;

import org.waveplan.model.Traffic;

/** Picks the pair of a new call in proportion to the pairs' loads, in constant expected time. Immutable. */
public final class OfferedCalls {
    /** By cell of the traffic matrix, the load of that cell and all before it. */
    private final double[] loadUpTo;

    /** For each equal slice of the total load, a cell at or before the first that reaches into it. */
    private final int[] firstCell;

    private final double total;

    public OfferedCalls(Traffic traffic) {
        loadUpTo = traffic.toArray();
        for (int cell = 1; cell < loadUpTo.length; cell++) {
            loadUpTo[cell] += loadUpTo[cell - 1];
        }
        total = loadUpTo[loadUpTo.length - 1];
        firstCell = new int[loadUpTo.length + 1];
        int filled = 0;
        for (int cell = 0; cell < loadUpTo.length; cell++) {
            while (filled <= slice(loadUpTo[cell])) {
                firstCell[filled++] = cell;
            }
        }
    }

    /** Returns the load of all pairs, which is the rate of calls when the mean holding time is 1. */
    public double total() {
        return total;
    }

    /** Returns {@code source * size + target} for a point that is uniform from 0 to below {@link #total}. */
    public int cellAt(double point) {
        int cell = firstCell[slice(point)];
        while (loadUpTo[cell] <= point) {
            cell++;
        }
        return cell;
    }

    private int slice(double point) {
        return (int) (point / total * loadUpTo.length);
    }
}
