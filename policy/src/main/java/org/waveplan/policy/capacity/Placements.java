package org.waveplan.policy.capacity;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.waveplan.api.dynamic.FibreRoute;
import org.waveplan.search.spectrum.SlotBits;
import org.waveplan.search.spectrum.SlotGrid;

/**
 * The slots at which each of some imagined calls, the probes, could start now. Only the probes that cross a changed
 * fibre are worked out again.
 */
public final class Placements {
    /** An imagined call of a given width on a given route. */
    public record Probe(FibreRoute route, int width) {}

    /** What one placement of a probe is worth, given how many it has left. */
    @FunctionalInterface
    public interface Worth {
        double of(int probe, int placements);
    }

    private final Spectrum spectrum;
    private final Worth worth;

    /** Probes that follow each other on one route share its array, and so the work on it. */
    private final int[][] rows;

    private final int[] widths;
    private final int widest;
    private final int[][] probesOfRow;

    /** By word and then probe, since a block seldom spans two words. */
    private final long[][] starts;

    private final int[] counts;
    private final double[] worths;
    private final long[] scratch;
    private final IntConsumer selectRow = this::selectRow;

    /** The selected probes, of which each has the selection's number as its mark. */
    private final int[] selected;

    private final long[] marks;
    private long selection;
    private int selectedCount;

    /** Follows a spectrum, which from now on only this object may refresh. */
    public Placements(Spectrum spectrum, List<Probe> probes, Worth worth) {
        this.spectrum = spectrum;
        this.worth = worth;
        spectrum.forget();
        int[][] crossed =
                probes.stream().map(probe -> spectrum.rows(probe.route())).toArray(int[][]::new);
        rows = new int[crossed.length][];
        for (int probe = 0; probe < rows.length; probe++) {
            boolean sameRoute = probe > 0 && Arrays.equals(crossed[probe], crossed[probe - 1]);
            rows[probe] = sameRoute ? rows[probe - 1] : SlotGrid.padded(crossed[probe]);
        }
        widths = probes.stream().mapToInt(Probe::width).toArray();
        widest = IntStream.of(widths).max().orElse(1);
        int[] crossings = new int[spectrum.rows()];
        Arrays.stream(crossed).flatMapToInt(IntStream::of).forEach(row -> crossings[row]++);
        probesOfRow = IntStream.of(crossings).mapToObj(int[]::new).toArray(int[][]::new);
        for (int probe = rows.length - 1; probe >= 0; probe--) {
            for (int row : crossed[probe]) {
                probesOfRow[row][--crossings[row]] = probe;
            }
        }
        starts = new long[spectrum.words()][rows.length];
        counts = new int[rows.length];
        worths = new double[rows.length];
        scratch = new long[spectrum.words()];
        selected = new int[rows.length + 1];
        marks = new long[rows.length];
    }

    /** Catches up with the network. */
    public void refresh() {
        clearSelection();
        spectrum.refresh(selectRow);
        int[] inScratch = null;
        for (int index = 0; index < selectedCount; index++) {
            int probe = selected[index];
            if (rows[probe] != inScratch) {
                inScratch = rows[probe];
                spectrum.freeOn(inScratch, scratch);
            }
            int count = 0;
            for (int word = 0; word < scratch.length; word++) {
                long open = SlotBits.startsIn(scratch, word, widths[probe]);
                starts[word][probe] = open;
                count += Long.bitCount(open);
            }
            counts[probe] = count;
            worths[probe] = worth.of(probe, count);
        }
    }

    /** Chooses the route, given by its first {@code hops} rows, whose losses are asked for next. */
    public void select(int[] route, int hops) {
        clearSelection();
        for (int hop = 0; hop < hops; hop++) {
            selectRow(route[hop]);
        }
    }

    /** Returns the worth of the placements that one block on the selected route would remove, or any sum from {@code enough} up if it is that much. */
    public double loss(int first, int width, double enough) {
        double loss = 0;
        for (int word = Math.max(0, first - widest + 1) >> 6; word <= (first + width - 1) >> 6; word++) {
            long[] startsInWord = starts[word];
            long belowEnd = SlotBits.mask(word, 0, first + width);
            int firstInWord = first - word * Long.SIZE;
            for (int index = 0; index < selectedCount && loss < enough; index++) {
                int probe = selected[index];
                int lowest = Math.max(0, firstInWord - widths[probe] + 1);
                long removed = lowest < Long.SIZE ? (startsInWord[probe] & belowEnd) >>> lowest : 0;
                loss += worths[probe] * Long.bitCount(removed);
            }
        }
        return loss;
    }

    /**
     * Fills an array of one entry for each slot with the {@link #loss} of a block that starts there. Over the starts,
     * the loss to one run of placements is a trapezoid, so four second differences describe it.
     */
    public void losses(int width, double[] losses) {
        Arrays.fill(losses, 0);
        for (int index = 0; index < selectedCount; index++) {
            int probe = selected[index];
            double change = worths[probe];
            long carry = 0;
            for (int word = 0; word <= starts.length; word++) {
                long bits = word < starts.length ? starts[word][probe] : 0;
                for (long edges = bits ^ ((bits << 1) | carry); edges != 0; edges &= edges - 1) {
                    int edge = word * Long.SIZE + Long.numberOfTrailingZeros(edges);
                    bend(losses, edge - width + 1, change);
                    bend(losses, edge + widths[probe], -change);
                    change = -change;
                }
                carry = bits >>> (Long.SIZE - 1);
            }
        }
        double slope = 0;
        double loss = 0;
        for (int slot = 0; slot < losses.length; slot++) {
            slope += losses[slot];
            loss += slope;
            losses[slot] = loss;
        }
    }

    /** A bend below the band has raised the loss by the time that it reaches slot 0. */
    private static void bend(double[] differences, int slot, double change) {
        if (slot < 0) {
            differences[0] += change * (1 - slot);
            if (differences.length > 1) {
                differences[1] += change * slot;
            }
        } else if (slot < differences.length) {
            differences[slot] += change;
        }
    }

    private void clearSelection() {
        selection++;
        selectedCount = 0;
    }

    /** Written without a branch, which could not be predicted. */
    private void selectRow(int row) {
        int count = selectedCount;
        for (int probe : probesOfRow[row]) {
            selected[count] = probe;
            count += (int) ((marks[probe] - selection) >>> (Long.SIZE - 1));
            marks[probe] = selection;
        }
        selectedCount = count;
    }
}
