package org.waveplan.rwa.greedy;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.waveplan.rwa.graph.Assignment;
import org.waveplan.rwa.graph.DemandPairs;
import org.waveplan.rwa.graph.Distances;
import org.waveplan.rwa.graph.FibreGraph;
import org.waveplan.rwa.graph.Spectrum;
import org.waveplan.search.Ordering;

/**
 * Bin packing with wavelengths as the bins. Demands are taken longest first. Each goes to the wavelength in use that
 * has the shortest free route for it, and opens a new one only if there is none within a hop limit. It costs one
 * breadth-first search for each demand and each 64 wavelengths.
 */
public final class BestFitDecreasing {
    private final FibreGraph graph;
    private final Distances hops;
    private final Spectrum spectrum;
    private final FreeRouteSearch search;
    private final Assignment assignment;
    private final int hopLimit;

    private BestFitDecreasing(FibreGraph graph, Distances hops) {
        this.graph = graph;
        this.hops = hops;
        spectrum = new Spectrum(graph);
        search = new FreeRouteSearch(graph, spectrum, hops);
        assignment = new Assignment(graph);
        int longest =
                IntStream.range(0, graph.demands()).map(hops::ofDemand).max().orElse(0);
        hopLimit = Math.max(longest, (int) Math.sqrt(graph.fibres() / 2.0));
    }

    /** Lights every demand, unless it is stopped first. */
    public static Optional<Assignment> light(DemandPairs pairs, BooleanSupplier stopped) {
        return Distances.measure(pairs, pairs.graph().unitLengths(), stopped)
                .flatMap(hops -> new BestFitDecreasing(pairs.graph(), hops).placeAll(stopped));
    }

    private Optional<Assignment> placeAll(BooleanSupplier stopped) {
        for (int demand : Ordering.ascending(graph.demands(), each -> -hops.ofDemand(each))) {
            if (stopped.getAsBoolean()) {
                return Optional.empty();
            }
            int wavelength = bestWavelength(demand);
            int[] route = search.route(demand, wavelength, hopLimit);
            spectrum.take(route, wavelength);
            assignment.set(demand, route, wavelength);
        }
        return Optional.of(assignment);
    }

    private int bestWavelength(int demand) {
        int open = spectrum.wavelengths();
        int best = open;
        int mostHops = hopLimit;
        for (int word = 0; word * Long.SIZE < open && mostHops >= hops.ofDemand(demand); word++) {
            long inUse = -1L >>> Math.max(0, (word + 1) * Long.SIZE - open);
            long nearest = search.nearest(demand, word, inUse, mostHops);
            if (nearest != 0) {
                best = word * Long.SIZE + Long.numberOfTrailingZeros(nearest);
                mostHops = search.hops() - 1;
            }
        }
        return best;
    }
}
