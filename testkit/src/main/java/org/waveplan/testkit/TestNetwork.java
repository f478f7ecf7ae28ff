package org.waveplan.testkit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.waveplan.api.dynamic.Call;
import org.waveplan.api.dynamic.FibreRoute;
import org.waveplan.api.dynamic.NetworkView;
import org.waveplan.model.FibreMap;
import org.waveplan.model.InvalidDesignException;
import org.waveplan.model.Link;
import org.waveplan.model.Traffic;
import org.waveplan.model.spectrum.Channel;
import org.waveplan.model.spectrum.Modes;

/**
 * A network for a policy under test, without a platform. It tells no distribution of calls, as under a trace. It lists
 * every route and tries every slot, so keep it to a few nodes.
 */
public final class TestNetwork implements NetworkView {
    private final FibreMap fibres;
    private final Modes modes;
    private final int slots;
    private final boolean duplex;
    private final List<BitSet> used;

    private record Path(List<Integer> fibres, double km) implements FibreRoute {
        @Override
        public int hops() {
            return fibres.size();
        }

        @Override
        public int fibre(int hop) {
            return fibres.get(hop);
        }
    }

    public TestNetwork(FibreMap fibres, Modes modes, int slots, boolean duplex) {
        this.fibres = fibres;
        this.modes = modes;
        this.slots = slots;
        this.duplex = duplex;
        used = IntStream.range(0, fibres.fibreCount())
                .mapToObj(fibre -> new BitSet())
                .toList();
    }

    /**
     * Takes the slots of a policy's answer.
     *
     * @throws InvalidDesignException if the channel cannot carry the call
     */
    public void connect(Call call, Channel channel) {
        int[] nodes = channel.path(fibres).toArray();
        if (nodes[0] != call.source() || nodes[nodes.length - 1] != call.target()) {
            throw new InvalidDesignException(channel + " does not join the ends of " + call);
        }
        if (channel.mode() < 0
                || channel.mode() >= modes.size()
                || !modes.get(channel.mode()).reaches(channel.length(fibres))) {
            throw new InvalidDesignException(channel + " has no mode that reaches so far");
        }
        Path path = new Path(IntStream.of(channel.links()).boxed().toList(), 0);
        if (channel.first() < 0
                || nextUsed(path, channel.first()) - channel.first() < modes.width(channel.mode(), call.gbps())) {
            throw new InvalidDesignException(channel + " takes slots that are not free");
        }
        mark(call, channel, true);
    }

    /** Frees the slots of a call that was connected. */
    public void release(Call call, Channel channel) {
        mark(call, channel, false);
    }

    @Override
    public FibreMap fibres() {
        return fibres;
    }

    @Override
    public Modes modes() {
        return modes;
    }

    @Override
    public int slots() {
        return slots;
    }

    @Override
    public boolean duplex() {
        return duplex;
    }

    @Override
    public Optional<Traffic> erlangs() {
        return Optional.empty();
    }

    @Override
    public List<Double> rates() {
        return List.of();
    }

    @Override
    public List<FibreRoute> routes(Call call, FibreRoute.Order order, int count) {
        List<FibreRoute> routes = new ArrayList<>();
        walk(new Path(List.of(), 0), call.source(), call.target(), routes);
        Comparator<FibreRoute> first = Comparator.comparingDouble(route -> switch (order) {
            case KM -> fibres.hasLengths() ? route.km() : route.hops();
            case HOPS -> route.hops();
            case SLOTS -> route.hops() * width(route, call.gbps());
        });
        return routes.stream()
                .sorted(first.thenComparingDouble(FibreRoute::km))
                .limit(count)
                .toList();
    }

    @Override
    public int width(FibreRoute route, double gbps) {
        return modes.width(modes.best(gbps, route.km()), gbps);
    }

    @Override
    public int nextFit(FibreRoute route, int width, int from) {
        return IntStream.range(Math.max(0, from), slots)
                .filter(first -> nextUsed(route, first) - first >= width)
                .findFirst()
                .orElse(NONE);
    }

    @Override
    public int nextUsed(FibreRoute route, int from) {
        int lowest = slots;
        for (int hop = 0; hop < route.hops(); hop++) {
            int slot = used.get(route.fibre(hop)).nextSetBit(Math.max(0, from));
            lowest = slot < 0 ? lowest : Math.min(lowest, slot);
        }
        return lowest;
    }

    @Override
    public long freeSlots(int fibre, int word) {
        long free = 0;
        for (int bit = 0; bit < Long.SIZE; bit++) {
            int slot = word * Long.SIZE + bit;
            free |= slot >= 0 && slot < slots && !used.get(fibre).get(slot) ? 1L << bit : 0;
        }
        return free;
    }

    @Override
    public Channel channel(FibreRoute route, double gbps, int first) {
        return new Channel(
                IntStream.range(0, route.hops()).map(route::fibre).toArray(), modes.best(gbps, route.km()), first);
    }

    private void mark(Call call, Channel channel, boolean inUse) {
        int end = channel.first() + modes.width(channel.mode(), call.gbps());
        for (int fibre : channel.links()) {
            used.get(fibre).set(channel.first(), end, inUse);
            used.get(duplex ? fibres.reverse(fibre) : fibre).set(channel.first(), end, inUse);
        }
    }

    private void walk(Path path, int node, int target, List<FibreRoute> routes) {
        List<Link> links = fibres.network().links();
        for (int fibre = 0; fibre < links.size() && node != target; fibre++) {
            int next = links.get(fibre).to();
            if (links.get(fibre).from() == node
                    && path.fibres().stream().noneMatch(each -> links.get(each).from() == next)) {
                List<Integer> longer = new ArrayList<>(path.fibres());
                longer.add(fibre);
                walk(new Path(longer, path.km() + fibres.length(fibre).orElse(Double.NaN)), next, target, routes);
            }
        }
        if (node == target && path.hops() > 0 && modes.best(1, path.km()) != Modes.NONE) {
            routes.add(path);
        }
    }
}
