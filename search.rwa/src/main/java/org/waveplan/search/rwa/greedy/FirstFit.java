package org.waveplan.search.rwa.greedy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.waveplan.search.rwa.graph.Assignment;
import org.waveplan.search.rwa.graph.DemandPairs;
import org.waveplan.search.rwa.graph.FibreGraph;
import org.waveplan.search.rwa.graph.Spectrum;

/**
 * Fixed alternate routing with first fit. Each demand in turn takes the lowest wavelength that is free on one of its k
 * shortest routes, and the shortest route on which it is. It costs k path searches for each hop of each pair.
 */
public final class FirstFit {
    private FirstFit() {}

    /** Lights every demand in the order given, unless it is stopped first. */
    public static Optional<Assignment> light(DemandPairs pairs, int routesPerPair, BooleanSupplier stopped) {
        FibreGraph graph = pairs.graph();
        ShortestRoutes shortest = new ShortestRoutes(graph);
        List<List<int[]>> routesOfPair = new ArrayList<>();
        for (int pair = 0; pair < pairs.count() && !stopped.getAsBoolean(); pair++) {
            routesOfPair.add(shortest.between(pairs.source(pair), pairs.target(pair), routesPerPair));
            if (routesOfPair.get(pair).isEmpty()) {
                throw graph.unreachable(pairs.example(pair));
            }
        }
        Spectrum spectrum = new Spectrum(graph);
        Assignment assignment = new Assignment(graph);
        for (int demand = 0; demand < graph.demands(); demand++) {
            if (routesOfPair.size() < pairs.count() || stopped.getAsBoolean()) {
                return Optional.empty();
            }
            List<int[]> routes = routesOfPair.get(pairs.of(demand));
            int[] chosen = routes.get(0);
            int lowest = Integer.MAX_VALUE;
            for (int[] route : routes) {
                int wavelength = spectrum.firstFree(route, 0);
                if (wavelength < lowest) {
                    lowest = wavelength;
                    chosen = route;
                }
            }
            int[] taken = chosen.clone();
            spectrum.take(taken, lowest);
            assignment.set(demand, taken, lowest);
        }
        return Optional.of(assignment);
    }
}
