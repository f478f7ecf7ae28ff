package org.waveplan.problem.dynamic.network;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.waveplan.api.dynamic.Call;
import org.waveplan.api.dynamic.FibreRoute;
import org.waveplan.api.dynamic.FibreRoute.Order;
import org.waveplan.api.dynamic.NetworkView;
import org.waveplan.model.FibreMap;
import org.waveplan.model.Traffic;
import org.waveplan.model.spectrum.Channel;
import org.waveplan.model.spectrum.Modes;
import org.waveplan.problem.dynamic.model.Plant;
import org.waveplan.problem.dynamic.network.RouteCatalogue.Listing;
import org.waveplan.search.spectrum.SlotBits;
import org.waveplan.search.spectrum.SlotGrid;

/** What a policy sees of one replication. It has the slot grid, and no way to the calls or their times. */
final class PolicyView implements NetworkView {
    private static final int REMEMBERED_RATES = 1024;

    private final Plant plant;
    private final RouteCatalogue catalogue;
    private final SlotGrid grid;
    private final Optional<Traffic> erlangs;
    private final List<Double> rates;
    private final int size;
    private final long[] scratch;
    private final @Nullable Rate[] remembered = new Rate[REMEMBERED_RATES];

    private @Nullable Issued issued;

    /** A channel that this view has built, and whose route and mode are therefore right for these ends and this rate. */
    record Issued(Channel channel, ListedRoute route, double gbps, int width) {}

    /** What a rate needs in each reach class, and the routes that were last asked for at that rate. */
    private final class Rate {
        private final double gbps;
        private final int[] modes;
        private final int[] widths;
        private @Nullable Listing listing;
        private Order order = Order.KM;
        private int count;

        Rate(double gbps) {
            if (!(gbps > 0)) {
                throw new IllegalArgumentException("a call has more than 0 Gb/s, not " + gbps);
            }
            this.gbps = gbps;
            modes = catalogue.classes().bestModes(gbps);
            widths = Arrays.stream(modes)
                    .map(mode -> plant.modes().width(mode, gbps))
                    .toArray();
        }

        Listing listing(Order wantedOrder, int wantedCount) {
            if (listing == null || order != wantedOrder || count != wantedCount) {
                order = wantedOrder;
                count = wantedCount;
                listing = catalogue.listing(order, count, widths);
            }
            return listing;
        }
    }

    PolicyView(RouteCatalogue catalogue, SlotGrid grid, Optional<Traffic> erlangs, List<Double> rates) {
        this.plant = catalogue.plant();
        this.catalogue = catalogue;
        this.grid = grid;
        this.erlangs = erlangs;
        this.rates = List.copyOf(rates);
        size = plant.size();
        scratch = new long[grid.words()];
    }

    @Override
    public FibreMap fibres() {
        return plant.fibres();
    }

    @Override
    public Modes modes() {
        return plant.modes();
    }

    @Override
    public int slots() {
        return plant.slots();
    }

    @Override
    public boolean duplex() {
        return plant.duplex();
    }

    @Override
    public Optional<Traffic> erlangs() {
        return erlangs;
    }

    @Override
    public List<Double> rates() {
        return rates;
    }

    @Override
    public List<FibreRoute> routes(Call call, Order order, int count) {
        int pair = Objects.checkIndex(call.source(), size) * size + Objects.checkIndex(call.target(), size);
        return rate(call.gbps()).listing(order, count).of(pair);
    }

    @Override
    public int width(FibreRoute route, double gbps) {
        return rate(gbps).widths[((ListedRoute) route).reachClass];
    }

    @Override
    public int nextFit(FibreRoute route, int width, int from) {
        return grid.nextFit(((ListedRoute) route).rows, Math.max(1, width), Math.max(0, from));
    }

    @Override
    public int nextUsed(FibreRoute route, int from) {
        grid.freeOn(((ListedRoute) route).rows, scratch);
        return Math.min(grid.slots(), SlotBits.nextAbsent(scratch, Math.max(0, from)));
    }

    @Override
    public long freeSlots(int fibre, int word) {
        return word < 0 || word >= scratch.length ? 0 : grid.freeWord(plant.row(fibre), word);
    }

    @Override
    public Channel channel(FibreRoute route, double gbps, int first) {
        ListedRoute listed = (ListedRoute) route;
        Rate rate = rate(gbps);
        Channel channel = new Channel(listed.fibres, rate.modes[listed.reachClass], first);
        issued = new Issued(channel, listed, gbps, rate.widths[listed.reachClass]);
        return channel;
    }

    /** Returns what is known of a channel, if it is the very one that was built last, and for this call. */
    @SuppressWarnings("ReferenceEquality") // An equal channel gets the full check, with the same outcome.
    @Nullable
    Issued issuedFor(Call call, Channel channel) {
        Issued last = issued;
        return last != null
                        && last.channel() == channel
                        && last.gbps() == call.gbps()
                        && last.route().source == call.source()
                        && last.route().target == call.target()
                ? last
                : null;
    }

    private Rate rate(double gbps) {
        int place = (int) gbps & (REMEMBERED_RATES - 1);
        Rate rate = remembered[place];
        if (rate == null || rate.gbps != gbps) {
            rate = new Rate(gbps);
            remembered[place] = rate;
        }
        return rate;
    }
}
