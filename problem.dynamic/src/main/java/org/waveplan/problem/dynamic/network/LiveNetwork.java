package org.waveplan.problem.dynamic.network;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.waveplan.api.dynamic.Call;
import org.waveplan.api.dynamic.NetworkView;
import org.waveplan.model.InvalidDesignException;
import org.waveplan.model.Traffic;
import org.waveplan.model.spectrum.Channel;
import org.waveplan.model.spectrum.Mode;
import org.waveplan.problem.dynamic.model.Plant;
import org.waveplan.search.blocking.calls.Departures;
import org.waveplan.search.graph.Digraph;
import org.waveplan.search.spectrum.SlotGrid;

/** The live calls of one replication and their slots. It checks every channel before it takes any slot. */
public final class LiveNetwork {
    private final Plant plant;
    private final Digraph graph;
    private final double[] lengths;
    private final SlotGrid grid;
    private final PolicyView view;

    private final Departures departures = new Departures();
    private final IntConsumer release = this::release;

    // By the number of a live call.
    private int[][] rows = {};
    private int[] firsts = {};
    private int[] widths = {};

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
        departures.advanceTo(time, release);
    }

    /**
     * Takes a channel's slots, from the time of the last {@link #advanceTo} until the call departs.
     *
     * @return the channel's width
     * @throws InvalidDesignException if the channel cannot carry the call, in which case nothing is taken
     */
    public int connect(Call call, Channel channel, double departure) {
        PolicyView.Issued issued = view.issuedFor(call, channel);
        return issued == null
                ? connectUnknown(call, channel, departure)
                : take(channel, issued.route().rows, issued.width(), departure);
    }

    private int connectUnknown(Call call, Channel channel, double departure) {
        int[] route = channel.links();
        double km = follow(call, channel, route);
        if (channel.mode() < 0 || channel.mode() >= plant.modes().size()) {
            throw new InvalidDesignException("there is no mode " + channel.mode());
        }
        Mode mode = plant.modes().get(channel.mode());
        if (!mode.reaches(km)) {
            throw new InvalidDesignException("the mode '" + mode.name() + "' does not reach " + km + " km");
        }
        for (int hop = 0; plant.duplex() && hop < route.length; hop++) {
            route[hop] = plant.row(route[hop]);
        }
        return take(channel, route, plant.modes().width(channel.mode(), call.gbps()), departure);
    }

    private int take(Channel channel, int[] route, int width, double departure) {
        if (!grid.isFree(route, channel.first(), width)) {
            throw clash(channel, width);
        }
        grid.take(route, channel.first(), width);
        int number = departures.add(departure);
        if (number >= rows.length) {
            rows = Arrays.copyOf(rows, departures.capacity());
            firsts = Arrays.copyOf(firsts, rows.length);
            widths = Arrays.copyOf(widths, rows.length);
        }
        rows[number] = route;
        firsts[number] = channel.first();
        widths[number] = width;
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

    private void release(int number) {
        grid.release(rows[number], firsts[number], widths[number]);
    }
}
