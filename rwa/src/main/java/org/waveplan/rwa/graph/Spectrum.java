package org.waveplan.rwa.graph;

import java.util.Arrays;

/**
 * Which wavelengths are taken on each fibre, as bit sets that grow as needed. Parallel fibres fill in order and nothing
 * is released, so a wavelength is free between two nodes exactly when their last fibre has it free.
 */
public final class Spectrum {
    private final FibreGraph graph;
    private long[][] takenByWord = new long[0][];
    private int wavelengths;

    public Spectrum(FibreGraph graph) {
        this.graph = graph;
    }

    /** Returns the highest wavelength in use plus one. */
    public int wavelengths() {
        return wavelengths;
    }

    /** Returns a bit for each wavelength from {@code 64 * word} that is free on the fibre or on one parallel to it. */
    public long free(int fibre, int word) {
        return word < takenByWord.length ? ~takenByWord[word][graph.lastParallel(fibre)] : -1L;
    }

    /** Returns the lowest wavelength that is free along the whole route. */
    public int firstFree(int[] route) {
        for (int word = 0; ; word++) {
            long free = -1L;
            for (int hop = 0; hop < route.length && free != 0; hop++) {
                free &= free(route[hop], word);
            }
            if (free != 0) {
                return word * Long.SIZE + Long.numberOfTrailingZeros(free);
            }
        }
    }

    /** Takes a free wavelength along a route, and rewrites the route to the parallel fibres that now carry it. */
    public void take(int[] route, int wavelength) {
        int word = wavelength / Long.SIZE;
        while (word >= takenByWord.length) {
            takenByWord = Arrays.copyOf(takenByWord, takenByWord.length + 1);
            takenByWord[takenByWord.length - 1] = new long[graph.fibres()];
        }
        long[] taken = takenByWord[word];
        long bit = 1L << (wavelength % Long.SIZE);
        for (int hop = 0; hop < route.length; hop++) {
            int fibre = graph.firstParallel(route[hop]);
            while ((taken[fibre] & bit) != 0) {
                fibre++;
            }
            taken[fibre] |= bit;
            route[hop] = fibre;
        }
        wavelengths = Math.max(wavelengths, wavelength + 1);
    }
}
