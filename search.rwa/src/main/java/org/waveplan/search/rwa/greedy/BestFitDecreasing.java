package org.waveplan.search.rwa.greedy;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.waveplan.model.rwa.Lighting;
import org.waveplan.search.Ordering;
import org.waveplan.search.rwa.graph.Assignment;
import org.waveplan.search.rwa.graph.DemandPairs;
import org.waveplan.search.rwa.graph.Distances;
import org.waveplan.search.rwa.graph.FibreGraph;
import org.waveplan.search.rwa.graph.Spectrum;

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

    private BestFitDecreasing(FibreGraph graph, Distances hops, Lighting first) {
        this.graph = graph;
        this.hops = hops;
        spectrum = new Spectrum(graph);
        search = new FreeRouteSearch(graph, spectrum, hops);
        assignment = Assignment.of(graph, first, spectrum);
        int longest =
                IntStream.range(0, graph.demands()).map(hops::ofDemand).max().orElse(0);
        hopLimit = Math.max(longest, (int) Math.sqrt(graph.fibres() / 2.0));
    }

    /** Lights every demand, unless it is stopped first. */
    public static Optional<Assignment> light(DemandPairs pairs, BooleanSupplier stopped) {
        return complete(pairs, new Lighting(List.of()), stopped);
    }

    /** Lights the demands that follow the first few, whose valid lighting is given and keeps its routes. */
    public static Optional<Assignment> complete(DemandPairs pairs, Lighting first, BooleanSupplier stopped) {
        return Distances.measure(pairs, pairs.graph().unitLengths(), stopped)
                .flatMap(hops -> new BestFitDecreasing(pairs.graph(), hops, first)
                        .placeFrom(first.lightpaths().size(), stopped));
    }

    private Optional<Assignment> placeFrom(int first, BooleanSupplier stopped) {
        for (int offset : Ordering.ascending(graph.demands() - first, each -> -hops.ofDemand(first + each))) {
            if (stopped.getAsBoolean()) {
                return Optional.empty();
            }
            int demand = first + offset;
            int best = search.bestWavelength(demand, hopLimit);
            int wavelength = best == FreeRouteSearch.NONE ? spectrum.wavelengths() : best;
            int[] route = search.route(demand, wavelength, hopLimit);
            spectrum.take(route, wavelength);
            assignment.set(demand, route, wavelength);
        }
        return Optional.of(assignment);
    }
}
