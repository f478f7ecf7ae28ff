package org.waveplan.search.rwa.greedy;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.waveplan.search.Ordering;
import org.waveplan.search.rwa.graph.Assignment;
import org.waveplan.search.rwa.graph.FibreGraph;
import org.waveplan.search.rwa.graph.Spectrum;

/**
 * Greedy colouring of given routes: those that meet the most others go first, and each takes the lowest free
 * wavelength. It needs at most one more than the largest degree in the graph of conflicts.
 *
 * <p>The work grows with lightpaths times wavelengths. Where that is too much, the routes are dealt into batches, each
 * of which begins halfway through the wavelengths that the batch before it opened.
 */
public final class Colouring {
    private static final long MOST_WORDS_SCANNED = 20_000_000;

    private Colouring() {}

    /** Lights each demand on its route, which it takes over, unless it is stopped first. */
    public static Optional<Assignment> of(FibreGraph graph, int[][] routes, BooleanSupplier stopped) {
        int[] load = new int[graph.fibres()];
        for (int[] route : routes) {
            for (int fibre : route) {
                load[fibre]++;
            }
        }
        int[] order = Ordering.ascending(routes.length, each -> -meetings(routes[each], load));
        long words = (long) routes.length * Arrays.stream(load).max().orElse(0) / Long.SIZE;
        int batches = (int) (1 + words / MOST_WORDS_SCANNED);
        Spectrum spectrum = new Spectrum(graph);
        Assignment assignment = new Assignment(graph);
        for (int batch = 0, lowest = 0; batch < batches; batch++) {
            int usedBefore = spectrum.wavelengths();
            for (int place = batch; place < order.length; place += batches) {
                if (stopped.getAsBoolean()) {
                    return Optional.empty();
                }
                int[] route = routes[order[place]];
                int wavelength = spectrum.firstFree(route, lowest / Long.SIZE);
                spectrum.take(route, wavelength);
                assignment.set(order[place], route, wavelength);
            }
            lowest = (usedBefore + spectrum.wavelengths()) / 2;
        }
        return Optional.of(assignment);
    }

    /** Counts other lightpaths fibre by fibre, which stands in for the degree without building the conflict graph. */
    private static int meetings(int[] route, int[] load) {
        int meetings = 0;
        for (int fibre : route) {
            meetings += load[fibre] - 1;
        }
        return meetings;
    }
}
