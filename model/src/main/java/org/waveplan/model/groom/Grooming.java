package org.waveplan.model.groom;

import java.util.List;
import org.waveplan.model.topology.Route;

/**
 * The lightpaths to set up, and how the traffic rides on them.
 *
 * @param routes one list for each matrix, with several routes for a demand that splits
 */
public record Grooming(List<Trunk> trunks, List<List<Route>> routes) {
    /** Copies the lists. */
    public Grooming {
        trunks = List.copyOf(trunks);
        routes = routes.stream().<List<Route>>map(List::copyOf).toList();
    }

    /** Returns the number of lightpaths. */
    public long lightpaths() {
        return trunks.stream().mapToLong(Trunk::count).sum();
    }

    /** Returns the volume that is switched at nodes on its way, counted at each of them, over all matrices. */
    public double transit() {
        return routes.stream()
                .flatMap(List::stream)
                .mapToDouble(route -> route.volume() * Math.max(0, route.path().hops() - 1))
                .sum();
    }
}
