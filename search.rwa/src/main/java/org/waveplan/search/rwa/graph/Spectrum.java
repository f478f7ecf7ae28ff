package org.waveplan.search.rwa.graph;

import java.util.Arrays;

/** Which wavelengths are taken on each fibre, as bit sets that grow as needed. */
public final class Spectrum {
    private final FibreGraph graph;
    private final long[][] taken;

    /** For each fibre, a word before which it has no free wavelength. */
    private final int[] firstOpenWord;

    private int words = 1;
    private int wavelengths;

    public Spectrum(FibreGraph graph) {
        this.graph = graph;
        taken = new long[graph.fibres()][words];
        firstOpenWord = new int[graph.fibres()];
    }

    /** Returns the highest wavelength that was ever taken plus one. */
    public int wavelengths() {
        return wavelengths;
    }

    /** Returns a bit for each wavelength from {@code 64 * word} that is free on the fibre. */
    public long free(int fibre, int word) {
        return word < words ? ~taken[fibre][word] : -1L;
    }

    /**
     * Returns the lowest wavelength from {@code 64 * firstWord} that is free on each fibre of the route, or on one parallel to it. Parallel fibres
     * fill in order, so the last speaks for all, provided that nothing was released.
     */
    public int firstFree(int[] route, int firstWord) {
        int word = firstWord;
        for (int fibre : route) {
            word = Math.max(word, firstOpenWord[graph.lastParallel(fibre)]);
        }
        // The fibre that ruled out one word is the likeliest to rule out the next, so it is asked first.
        for (int hop = 0; ; word++) {
            long free = free(graph.lastParallel(route[hop]), word);
            for (int asked = 1; asked < route.length && free != 0; asked++) {
                hop = hop + 1 == route.length ? 0 : hop + 1;
                free &= free(graph.lastParallel(route[hop]), word);
            }
            if (free != 0) {
                return word * Long.SIZE + Long.numberOfTrailingZeros(free);
            }
        }
    }

    /** Takes a free wavelength along a route, and rewrites the route to the parallel fibres that now carry it. */
    public void take(int[] route, int wavelength) {
        int word = wavelength / Long.SIZE;
        for (int hop = 0; hop < route.length; hop++) {
            route[hop] = graph.firstParallel(route[hop]);
            while ((free(route[hop], word) & (1L << wavelength)) == 0) {
                route[hop]++;
            }
        }
        takeExactly(route, wavelength);
    }

    /** Takes a wavelength that is free on these very fibres. */
    public void takeExactly(int[] route, int wavelength) {
        int word = wavelength / Long.SIZE;
        if (word >= words) {
            words = 2 * word;
            Arrays.setAll(taken, fibre -> Arrays.copyOf(taken[fibre], words));
        }
        for (int fibre : route) {
            taken[fibre][word] |= 1L << wavelength;
            while (free(fibre, firstOpenWord[fibre]) == 0) {
                firstOpenWord[fibre]++;
            }
        }
        wavelengths = Math.max(wavelengths, wavelength + 1);
    }

    public void release(int[] route, int wavelength) {
        int word = wavelength / Long.SIZE;
        for (int fibre : route) {
            taken[fibre][word] &= ~(1L << wavelength);
            firstOpenWord[fibre] = Math.min(firstOpenWord[fibre], word);
        }
    }
}
