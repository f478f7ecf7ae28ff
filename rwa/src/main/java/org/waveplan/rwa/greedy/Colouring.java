package org.waveplan.rwa.greedy;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.waveplan.rwa.graph.Assignment;
import org.waveplan.rwa.graph.FibreGraph;
import org.waveplan.rwa.graph.Spectrum;
import org.waveplan.search.Ordering;

/**
 * Greedy colouring of given routes: those that meet the most others go first, and each takes the lowest free
 * wavelength. It needs at most one more than the largest degree in the graph of conflicts.
 */
public final class Colouring {
    private Colouring() {}

    /** Lights each demand on its route, which it takes over, unless it is stopped first. */
    public static Optional<Assignment> of(FibreGraph graph, int[][] routes, BooleanSupplier stopped) {
        int[] load = new int[graph.fibres()];
        for (int[] route : routes) {
            for (int fibre : route) {
                load[fibre]++;
            }
        }
        Spectrum spectrum = new Spectrum(graph);
        Assignment assignment = new Assignment(graph);
        for (int demand : Ordering.ascending(routes.length, each -> -meetings(routes[each], load))) {
            if (stopped.getAsBoolean()) {
                return Optional.empty();
            }
            int wavelength = spectrum.firstFree(routes[demand]);
            spectrum.take(routes[demand], wavelength);
            assignment.set(demand, routes[demand], wavelength);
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
