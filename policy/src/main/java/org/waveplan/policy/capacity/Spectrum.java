package org.waveplan.policy.capacity;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.waveplan.api.dynamic.FibreRoute;
import org.waveplan.api.dynamic.NetworkView;
import org.waveplan.search.spectrum.SlotBits;

/** A policy's copy of the free slots, which knows what has changed. A row is a fibre, or under duplex a cable. */
public final class Spectrum {
    private final NetworkView network;
    private final int words;
    private final int[] rowOfFibre;
    private final int[] fibreOfRow;
    private final long[] free;
    private final double[] shareInUse;

    public Spectrum(NetworkView network) {
        this.network = network;
        words = SlotBits.words(network.slots());
        rowOfFibre = IntStream.range(0, network.fibres().fibreCount())
                .map(fibre -> network.duplex() ? network.fibres().cable(fibre) : fibre)
                .toArray();
        fibreOfRow = new int[IntStream.of(rowOfFibre).max().orElse(-1) + 1];
        for (int fibre = 0; fibre < rowOfFibre.length; fibre++) {
            fibreOfRow[rowOfFibre[fibre]] = fibre;
        }
        free = new long[fibreOfRow.length * words];
        shareInUse = new double[fibreOfRow.length];
    }

    public int slots() {
        return network.slots();
    }

    public int words() {
        return words;
    }

    public int rows() {
        return fibreOfRow.length;
    }

    public int row(int fibre) {
        return rowOfFibre[fibre];
    }

    public int[] rows(FibreRoute route) {
        int[] rows = new int[route.hops()];
        for (int hop = 0; hop < rows.length; hop++) {
            rows[hop] = rowOfFibre[route.fibre(hop)];
        }
        return rows;
    }

    public long freeWord(int row, int word) {
        return free[row * words + word];
    }

    /** Returns the share of a row's slots that are in use, if it has any that are not. */
    public double shareInUse(int row) {
        return shareInUse[row];
    }

    /** Fills {@code set} with the slots that are free on all these rows. */
    public void freeOn(int[] rows, long[] set) {
        for (int word = 0; word < words; word++) {
            long common = -1L;
            for (int row : rows) {
                common &= free[row * words + word];
            }
            set[word] = common;
        }
    }

    /** Takes every slot to be in use, so that the next {@link #refresh} reports each row that has room. */
    void forget() {
        Arrays.fill(free, 0);
    }

    /** Catches up with the network, and reports each row that has changed. */
    void refresh(IntConsumer changed) {
        for (int word = 0; word < words; word++) {
            for (int row = 0; row < fibreOfRow.length; row++) {
                if (network.freeSlots(fibreOfRow[row], word) != free[row * words + word]) {
                    copy(row);
                    changed.accept(row);
                }
            }
        }
    }

    private void copy(int row) {
        int count = 0;
        for (int word = 0; word < words; word++) {
            free[row * words + word] = network.freeSlots(fibreOfRow[row], word);
            count += Long.bitCount(free[row * words + word]);
        }
        shareInUse[row] = 1 - count / (double) network.slots();
    }
}
