package org.waveplan.problem.dynamic.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.waveplan.api.dynamic.Call;
import org.waveplan.api.dynamic.FibreRoute;
import org.waveplan.api.dynamic.FibreRoute.Order;
import org.waveplan.api.dynamic.NetworkView;
import org.waveplan.model.FibreMap;
import org.waveplan.model.InvalidDesignException;
import org.waveplan.model.Link;
import org.waveplan.model.Network;
import org.waveplan.model.Nodes;
import org.waveplan.model.spectrum.Channel;
import org.waveplan.problem.dynamic.Fixtures;
import org.waveplan.problem.dynamic.model.Plant;

class LiveNetworkTest {
    private static final Call CALL = new Call(0, 2, 100);
    private static final int[] FORWARD = {0, 2};

    /** Three nodes in a line of 600 km, whose even fibres lead up. Mode 1 takes 3 slots for the call. */
    private static LiveNetwork line(boolean duplex) {
        Network network =
                new Network(Nodes.numbered(3), List.of(new Link(0, 1), new Link(1, 0), new Link(1, 2), new Link(2, 1)));
        return live(new Plant(FibreMap.paired(network, new double[] {300, 300, 300, 300}), Fixtures.MODES, 10, duplex));
    }

    private static LiveNetwork live(Plant plant) {
        LiveNetwork network = new LiveNetwork(new RouteCatalogue(plant), Optional.empty(), List.of());
        network.advanceTo(0);
        return network;
    }

    @Test
    void everyKindOfWrongChannelIsRefusedAndTakesNothing() {
        LiveNetwork network = line(false);
        network.connect(new Call(1, 2, 100), new Channel(new int[] {2}, 2, 4), 1);

        refuses(network, new Channel(new int[] {}, 1, 0), "no fibre");
        refuses(network, new Channel(new int[] {0, 4}, 1, 0), "does not exist");
        refuses(network, new Channel(new int[] {0, 3}, 1, 0), "leaps");
        refuses(network, new Channel(new int[] {0}, 1, 0), "its route leads");
        refuses(network, new Channel(new int[] {2}, 1, 0), "its route leads");
        refuses(network, new Channel(new int[] {0, 1, 0, 2}, 0, 0), "repeats a node");
        refuses(network, new Channel(FORWARD, -1, 0), "no mode -1");
        refuses(network, new Channel(FORWARD, 3, 0), "no mode 3");
        refuses(network, new Channel(FORWARD, 2, 0), "does not reach 600");
        refuses(network, new Channel(FORWARD, 1, -1), "leave the band");
        refuses(network, new Channel(FORWARD, 1, 8), "leave the band");
        refuses(network, new Channel(FORWARD, 1, Integer.MAX_VALUE), "leave the band");
        refuses(network, new Channel(FORWARD, 1, 2), "slots 2 to 4 are not free");
        NetworkView view = network.view();
        refuses(
                network,
                view.channel(view.routes(new Call(0, 1, 100), Order.KM, 1).get(0), 100, 0),
                "its route leads");
        refuses(
                network,
                view.channel(view.routes(new Call(1, 2, 100), Order.KM, 1).get(0), 100, 0),
                "its route leads");
        refuses(network, view.channel(view.routes(CALL, Order.KM, 1).get(0), 100, 2), "slots 2 to 4 are not free");
        refuses(network, view.channel(view.routes(CALL, Order.KM, 1).get(0), 25, 2), "are not free");

        assertThat(network.view().freeSlots(0, 0)).isEqualTo(0b1111111111);
        assertThat(network.connect(CALL, new Channel(FORWARD, 1, 7), 1)).isEqualTo(3);
    }

    @Test
    void aCallHoldsItsSlotsUntilItDepartsAndUnderDuplexBothWays() {
        for (boolean duplex : new boolean[] {false, true}) {
            LiveNetwork network = line(duplex);
            NetworkView view = network.view();
            FibreRoute route = view.routes(CALL, Order.KM, 1).get(0);
            network.connect(CALL, view.channel(route, 100, 2), 1.5);

            network.advanceTo(1.49);
            assertThat(view.freeSlots(3, 0)).isEqualTo(duplex ? 0b1111100011 : 0b1111111111);
            assertThat(List.of(view.nextFit(route, 2, 0), view.nextFit(route, 3, 0), view.nextFit(route, 6, 0)))
                    .containsExactly(0, 5, NetworkView.NONE);
            assertThat(List.of(view.nextUsed(route, 0), view.nextUsed(route, 5)))
                    .containsExactly(2, 10);
            network.advanceTo(1.5);
            assertThat(view.nextFit(route, 10, 0)).isZero();
        }
    }

    @Property(tries = 40, seed = "1")
    void theThriftiestRoutesAreTheFirstOfAll(@ForAll long seed, @ForAll @IntRange(min = 10, max = 300) int gbps) {
        NetworkView view = live(Fixtures.mesh(20, seed)).view();
        Call call = new Call(0, 3, gbps);

        assertThat(view.routes(call, Order.SLOTS, 3).stream()
                        .map(route -> route.hops() * view.width(route, gbps))
                        .toList())
                .isEqualTo(view.routes(call, Order.KM, 1000).stream()
                        .map(route -> route.hops() * view.width(route, gbps))
                        .sorted()
                        .limit(3)
                        .toList());
    }

    private static void refuses(LiveNetwork network, Channel channel, String cause) {
        assertThatThrownBy(() -> network.connect(CALL, channel, 1))
                .isInstanceOf(InvalidDesignException.class)
                .hasMessageContaining(cause);
    }
}
