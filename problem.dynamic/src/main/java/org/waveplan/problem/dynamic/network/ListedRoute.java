package org.waveplan.problem.dynamic.network;

import java.util.Arrays;
import java.util.List;
import org.waveplan.api.dynamic.FibreRoute;
import org.waveplan.model.Link;
import org.waveplan.problem.dynamic.model.Plant;
import org.waveplan.search.spectrum.Route;
import org.waveplan.search.spectrum.SlotGrid;

/** A route of the catalogue. Its arrays never leave this package. */
final class ListedRoute implements FibreRoute {
    final int[] fibres;

    /** The rows of the slot grid that it uses. */
    final int[] rows;

    final int source;
    final int target;
    final int reachClass;
    private final double km;

    ListedRoute(Route route, Plant plant, ReachClasses classes) {
        fibres = route.fibres();
        rows = SlotGrid.padded(Arrays.stream(fibres).map(plant::row).toArray());
        List<Link> links = plant.fibres().network().links();
        source = links.get(fibres[0]).from();
        target = links.get(fibres[fibres.length - 1]).to();
        reachClass = classes.of(route.km());
        boolean measured = true;
        for (int fibre : fibres) {
            measured &= plant.fibres().length(fibre).isPresent();
        }
        km = measured ? route.km() : Double.NaN;
    }

    @Override
    public int hops() {
        return fibres.length;
    }

    @Override
    public int fibre(int hop) {
        return fibres[hop];
    }

    @Override
    public double km() {
        return km;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof ListedRoute route && Arrays.equals(fibres, route.fibres);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(fibres);
    }

    @Override
    public String toString() {
        return "fibres " + Arrays.toString(fibres);
    }
}
