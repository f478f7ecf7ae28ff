package org.waveplan.problem.dynamic.network;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.waveplan.api.dynamic.Call;
import org.waveplan.api.dynamic.NetworkView;
import org.waveplan.model.InvalidDesignException;
import org.waveplan.model.Traffic;
import org.waveplan.model.spectrum.Channel;
import org.waveplan.model.spectrum.Mode;
import org.waveplan.problem.dynamic.model.Plant;
import org.waveplan.search.graph.Digraph;
import org.waveplan.search.graph.MinHeap;
import org.waveplan.search.spectrum.SlotGrid;

/** The live calls of one replication and their slots. It trusts nothing in a channel, and nothing that a policy was told. */
public final class LiveNetwork {
    private final Plant plant;
    private final Digraph graph;
    private final double[] lengths;
    private final SlotGrid grid;
    private final NetworkView view;

    /** The places of the live calls, by the time of their departure. */
    private final MinHeap departures = new MinHeap();

    private int[][] rows = {};
    private int[] firsts = {};
    private int[] widths = {};

    /** From the number of live calls on, the places that hold none. */
    private int[] vacant = {};

    /** By node, the number of the last channel that was seen to visit it. */
    private final long[] visitedBy;

    private long channels;

    /** Starts an empty network, whose policy is told this distribution of calls. */
    public LiveNetwork(RouteCatalogue catalogue, Optional<Traffic> erlangs, List<Double> rates) {
        plant = catalogue.plant();
        graph = Digraph.of(plant.fibres().network());
        lengths = plant.fibres().lengths();
        grid = new SlotGrid(lengths.length, plant.slots());
        view = new PolicyView(catalogue, grid, erlangs, rates);
        visitedBy = new long[plant.size()];
    }

    public NetworkView view() {
        return view;
    }

    /** Frees the slots of the calls that have ended by this time. */
    public void advanceTo(double time) {
        while (departures.leastKey() <= time) {
            int place = departures.pop();
            grid.release(rows[place], firsts[place], widths[place]);
            vacant[departures.size()] = place;
        }
    }

    /**
     * Takes a channel's slots until the call departs.
     *
     * @return the channel's width
     * @throws InvalidDesignException if the channel cannot carry the call, in which case nothing is taken
     */
    public int connect(Call call, Channel channel, double departure) {
        int[] route = channel.links();
        double km = follow(call, channel, route);
        if (channel.mode() < 0 || channel.mode() >= plant.modes().size()) {
            throw new InvalidDesignException("there is no mode " + channel.mode());
        }
        Mode mode = plant.modes().get(channel.mode());
        if (!mode.reaches(km)) {
            throw new InvalidDesignException("the mode '" + mode.name() + "' does not reach " + km + " km");
        }
        int width = plant.modes().width(channel.mode(), call.gbps());
        for (int hop = 0; plant.duplex() && hop < route.length; hop++) {
            route[hop] = plant.row(route[hop]);
        }
        if (!grid.isFree(route, channel.first(), width)) {
            throw clash(channel, width);
        }
        grid.take(route, channel.first(), width);
        int place = vacantPlace();
        rows[place] = route;
        firsts[place] = channel.first();
        widths[place] = width;
        departures.push(departure, place);
        return width;
    }

    /** Returns the km of a route that is a simple path from the call's source to its target. */
    private double follow(Call call, Channel channel, int[] route) {
        int node = call.source();
        double km = 0;
        visitedBy[node] = ++channels;
        for (int fibre : route) {
            if (fibre < 0
                    || fibre >= lengths.length
                    || graph.tail(fibre) != node
                    || visitedBy[graph.head(fibre)] == channels) {
                throw astray(channel);
            }
            node = graph.head(fibre);
            visitedBy[node] = channels;
            km += lengths[fibre];
        }
        if (node != call.target()) {
            throw astray(channel);
        }
        return km;
    }

    /** The model words what is wrong with a path in itself, and throws; what is left is that its ends are wrong. */
    private InvalidDesignException astray(Channel channel) {
        int[] nodes = channel.path(plant.fibres()).toArray();
        return new InvalidDesignException(
                "its route leads " + plant.fibres().network().nodes().describe(nodes[0], nodes[nodes.length - 1]));
    }

    private InvalidDesignException clash(Channel channel, int width) {
        String block = "slots " + channel.first() + " to " + ((long) channel.first() + width - 1);
        if (channel.first() < 0 || channel.first() > plant.slots() - width) {
            return new InvalidDesignException(block + " leave the band of " + plant.slots());
        }
        int fibre = IntStream.of(channel.links())
                .filter(each -> !grid.isFree(new int[] {plant.row(each)}, channel.first(), width))
                .findFirst()
                .orElseThrow();
        return new InvalidDesignException(
                block + " are not free on " + plant.fibres().describe(fibre));
    }

    private int vacantPlace() {
        int live = departures.size();
        if (live == vacant.length) {
            rows = Arrays.copyOf(rows, 2 * live + 1);
            firsts = Arrays.copyOf(firsts, rows.length);
            widths = Arrays.copyOf(widths, rows.length);
            vacant = IntStream.range(0, rows.length).toArray();
        }
        return vacant[live];
    }
}
