package org.waveplan.policy;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.waveplan.api.Parameters;
import org.waveplan.api.dynamic.Call;
import org.waveplan.api.dynamic.FibreRoute;
import org.waveplan.api.dynamic.FibreRoute.Order;
import org.waveplan.api.dynamic.NetworkView;
import org.waveplan.api.dynamic.Policy;
import org.waveplan.model.FibreMap;
import org.waveplan.model.Link;
import org.waveplan.model.Network;
import org.waveplan.model.spectrum.Channel;
import org.waveplan.model.spectrum.Mode;
import org.waveplan.model.spectrum.Modes;
import org.waveplan.policy.capacity.Placements;
import org.waveplan.policy.capacity.Placements.Probe;
import org.waveplan.policy.capacity.Spectrum;
import org.waveplan.problem.dynamic.model.Plant;
import org.waveplan.problem.dynamic.network.LiveNetwork;
import org.waveplan.problem.dynamic.network.RouteCatalogue;
import org.waveplan.problem.dynamic.simulation.Replication;
import org.waveplan.problem.dynamic.simulation.Trace;
import org.waveplan.problem.dynamic.simulation.Trace.Entry;
import org.waveplan.testkit.Instances;

/** Every answer here also passes the platform's check, or the replication throws. */
class PoliciesTest {
    private static final int SIZE = 7;
    private static final List<Double> RATES = List.of(40.0, 100.0, 150.0);
    private static final Modes MODES = new Modes(
            List.of(new Mode("short", 100, 1, 400), new Mode("long", 25, 1, 2000), new Mode("middle", 50, 1, 1000)), 1);
    private static final List<BindingPolicy> POLICIES =
            List.of(new KspFirstFit(), new FirstFitKsp(), new LeastCapacityLoss(), new AutoPolicy());

    @Test
    void neitherLaterCallsNorTheHoldingTimesOfLiveOnesChangeADecision() {
        Plant plant = plant(1, 24, false);
        int known = 2500;
        List<Entry> calls = calls(1, 3000, 45);
        double now = calls.get(known - 1).arrival();
        List<Entry> changed = new ArrayList<>();
        for (Entry call : calls) {
            changed.add(
                    call.arrival() > now
                            ? new Entry(call.arrival(), call.holding(), 0, 1, 400)
                            : new Entry(
                                    call.arrival(),
                                    call.holding() + (call.arrival() + call.holding() > now ? 9 : 0),
                                    call.source(),
                                    call.target(),
                                    call.gbps()));
        }
        assertThat(changed.subList(0, known)).isNotEqualTo(calls.subList(0, known));

        for (BindingPolicy policy : POLICIES) {
            List<Optional<Channel>> decisions =
                    decisions(plant, policy, calls, List.of()).subList(0, known);

            assertThat(decisions).contains(Optional.empty());
            assertThat(decisions(plant, policy, changed, List.of()).subList(0, known))
                    .isEqualTo(decisions);
        }
    }

    @Test
    void autoBlocksLeastAndFirstFitMost() {
        for (boolean duplex : new boolean[] {false, true}) {
            Plant plant = plant(2, 70, duplex);
            List<Entry> calls = calls(2, 12_000, duplex ? 50 : 100);
            List<Integer> blocked = List.of(new AutoPolicy(), new LeastCapacityLoss(), new KspFirstFit()).stream()
                    .map(policy -> Collections.frequency(decisions(plant, policy, calls, RATES), Optional.empty()))
                    .toList();

            assertThat(blocked).isSorted().doesNotHaveDuplicates();
        }
    }

    @Property(tries = 12, seed = "1")
    void eachPolicyTakesWhatItsRuleSays(@ForAll long seed) {
        Plant plant = plant(seed, 20 + Math.floorMod(seed, 2) * 50, Math.floorMod(seed, 3) == 0);
        NetworkView network = crowded(plant, seed);
        for (Entry entry : calls(seed + 1, 8, 1)) {
            Call call = new Call(entry.source(), entry.target(), entry.gbps());
            List<Channel> open = new ArrayList<>();
            List<Long> losses = new ArrayList<>();
            List<Probe> probes = firstRoutes(network);
            for (FibreRoute route : network.routes(call, Order.KM, 5)) {
                int width = network.width(route, call.gbps());
                for (int first : starts(network, route, width)) {
                    open.add(network.channel(route, call.gbps(), first));
                    losses.add(loss(network, probes, route, first, width));
                }
            }
            boolean anyRoom = network.routes(call, Order.KM, 1000).stream()
                    .anyMatch(route -> !starts(network, route, network.width(route, call.gbps()))
                            .isEmpty());

            assertThat(new KspFirstFit().place(call, network))
                    .isEqualTo(open.stream().findFirst());
            assertThat(new FirstFitKsp().place(call, network))
                    .isEqualTo(open.stream().reduce((one, other) -> other.first() < one.first() ? other : one));
            assertThat(new LeastCapacityLoss().place(call, network))
                    .isEqualTo(losses.stream()
                            .min(Long::compare)
                            .map(losses::indexOf)
                            .map(open::get));
            assertThat(new AutoPolicy().place(call, network).isPresent()).isEqualTo(anyRoom);
        }
    }

    @Property(tries = 6, seed = "1")
    void theLossOfABlockIsThePlacementsThatItOverlaps(@ForAll long seed) {
        NetworkView network = crowded(plant(seed, 128, Math.floorMod(seed, 2) == 0), seed);
        List<Probe> probes = firstRoutes(network);
        Spectrum spectrum = new Spectrum(network);
        Placements placements = new Placements(spectrum, probes, (probe, left) -> 1);
        FibreRoute route = probes.get(Math.floorMod(seed, probes.size())).route();

        placements.refresh();
        placements.select(spectrum.rows(route), route.hops());

        for (int first : new int[] {0, 58, 62, 64, 66, 72, 123}) {
            assertThat(placements.loss(first, 5, Double.POSITIVE_INFINITY))
                    .isEqualTo((double) loss(network, probes, route, first, 5));
        }
    }

    /** A ring with chords and one parallel cable, on which some routes are out of reach. */
    private static Plant plant(long seed, int slots, boolean duplex) {
        Network ring = Instances.ringWithChords(SIZE, 4, seed);
        List<Link> links = new ArrayList<>(ring.links());
        links.addAll(List.of(new Link(0, 1), new Link(1, 0)));
        double[] km = new Random(seed).doubles(links.size(), 100, 700).toArray();
        return new Plant(FibreMap.paired(new Network(ring.nodes(), links), km), MODES, slots, duplex);
    }

    private static List<Entry> calls(long seed, int count, double erlangs) {
        Random random = new Random(seed);
        List<Entry> calls = new ArrayList<>();
        for (double now = 0; calls.size() < count; now -= Math.log(random.nextDouble()) / erlangs) {
            int source = random.nextInt(SIZE);
            calls.add(new Entry(
                    now,
                    -Math.log(random.nextDouble()),
                    source,
                    (source + 1 + random.nextInt(SIZE - 1)) % SIZE,
                    RATES.get(random.nextInt(RATES.size()))));
        }
        return calls;
    }

    private static List<Optional<Channel>> decisions(
            Plant plant, BindingPolicy policy, List<Entry> calls, List<Double> rates) {
        LiveNetwork network = new LiveNetwork(new RouteCatalogue(plant), Optional.empty(), rates);
        return run(network, policy.bind(network.view(), Parameters.of(Map.of())), calls);
    }

    private static List<Optional<Channel>> run(LiveNetwork network, Policy policy, List<Entry> calls) {
        List<Optional<Channel>> decisions = new ArrayList<>();
        new Replication(
                        network,
                        new Trace(calls).calls(),
                        0,
                        calls.size(),
                        100,
                        (call, channel, width) -> decisions.add(channel))
                .offer(policy, calls.size());
        return decisions;
    }

    private static NetworkView crowded(Plant plant, long seed) {
        LiveNetwork network = new LiveNetwork(new RouteCatalogue(plant), Optional.empty(), RATES);
        run(
                network,
                new KspFirstFit().bind(network.view(), Parameters.of(Map.of())),
                calls(seed, 1000, 2 * plant.slots()));
        return network.view();
    }

    private static List<Probe> firstRoutes(NetworkView network) {
        List<Probe> probes = new ArrayList<>();
        for (int source = 0; source < SIZE; source++) {
            for (int target = network.duplex() ? source : 0; target < SIZE; target++) {
                for (FibreRoute route : network.routes(new Call(source, target, 1), Order.KM, 1)) {
                    RATES.stream()
                            .map(rate -> new Probe(route, network.width(route, rate)))
                            .distinct()
                            .forEach(probes::add);
                }
            }
        }
        return probes;
    }

    private static List<Integer> starts(NetworkView network, FibreRoute route, int width) {
        return IntStream.range(0, network.slots())
                .filter(first -> isFree(network, route, first, width))
                .boxed()
                .toList();
    }

    private static boolean isFree(NetworkView network, FibreRoute route, int first, int width) {
        for (int hop = 0; hop < route.hops(); hop++) {
            for (int slot = first; slot < first + width; slot++) {
                if (slot < 0 || ((network.freeSlots(route.fibre(hop), slot / 64) >>> slot) & 1) == 0) {
                    return false;
                }
            }
        }
        return true;
    }

    private static long loss(NetworkView network, List<Probe> probes, FibreRoute route, int first, int width) {
        long loss = 0;
        for (Probe probe : probes) {
            for (int start = first - probe.width() + 1; start < first + width; start++) {
                loss += meet(network, route, probe.route()) && isFree(network, probe.route(), start, probe.width())
                        ? 1
                        : 0;
            }
        }
        return loss;
    }

    private static boolean meet(NetworkView network, FibreRoute one, FibreRoute other) {
        for (int hop = 0; hop < one.hops(); hop++) {
            for (int otherHop = 0; otherHop < other.hops(); otherHop++) {
                int fibre = other.fibre(otherHop);
                if (one.fibre(hop) == fibre
                        || (network.duplex()
                                && one.fibre(hop) == network.fibres().reverse(fibre))) {
                    return true;
                }
            }
        }
        return false;
    }
}
