package org.waveplan.problem.dynamic;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Random;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import org.waveplan.api.Context;
import org.waveplan.api.Parameters;
import org.waveplan.api.dynamic.FibreRoute;
import org.waveplan.api.dynamic.NetworkView;
import org.waveplan.api.dynamic.Policy;
import org.waveplan.api.problem.TaskRun;
import org.waveplan.model.FibreMap;
import org.waveplan.model.Link;
import org.waveplan.model.Network;
import org.waveplan.model.Nodes;
import org.waveplan.model.Traffic;
import org.waveplan.model.spectrum.Mode;
import org.waveplan.model.spectrum.Modes;
import org.waveplan.problem.dynamic.model.Blocking;
import org.waveplan.problem.dynamic.model.CallMix;
import org.waveplan.problem.dynamic.model.Plant;
import org.waveplan.problem.dynamic.network.RouteCatalogue;
import org.waveplan.problem.dynamic.simulation.CallLog;
import org.waveplan.problem.dynamic.simulation.Schedule;
import org.waveplan.problem.dynamic.simulation.Simulation;
import org.waveplan.testkit.Instances;

/** Small networks, and simulations without a platform. */
public final class Fixtures {
    public static final Modes MODES = new Modes(
            List.of(new Mode("long", 25, 1, 2500), new Mode("middle", 50, 1, 1000), new Mode("short", 100, 1, 400)), 1);
    public static final CallMix MIX = new CallMix(Optional.empty(), List.of(40.0, 62.7, 100.0), 2);
    public static final CallMix ONE_WAY = new CallMix(
            Optional.of(new Traffic(Nodes.numbered(2), new double[] {0, 1, 0, 0})),
            List.of(1.0),
            Double.POSITIVE_INFINITY);

    public static final Policy FIRST_FIT = (call, network) -> {
        for (FibreRoute route : network.routes(call, FibreRoute.Order.KM, 2)) {
            int first = network.nextFit(route, network.width(route, call.gbps()), 0);
            if (first != NetworkView.NONE) {
                return Optional.of(network.channel(route, call.gbps(), first));
            }
        }
        return Optional.empty();
    };

    private Fixtures() {}

    /** A policy as the platform hands it to a task. */
    public record Service(Policy instance, BooleanSupplier stop) implements TaskRun.Service<Policy>, Context {
        @Override
        public Context context() {
            return this;
        }

        @Override
        public void call(Runnable work) {
            work.run();
        }

        @Override
        public RuntimeException fail(String offence) {
            return new IllegalStateException(offence);
        }

        @Override
        public Parameters parameters() {
            return Parameters.of(Map.of());
        }

        @Override
        public long seed() {
            return 1;
        }

        @Override
        public boolean stopped() {
            return stop.getAsBoolean();
        }

        @Override
        public double secondsLeft() {
            return Double.POSITIVE_INFINITY;
        }

        @Override
        public void note(String message) {}
    }

    public static Plant link(int slots, boolean duplex) {
        Network network = new Network(Nodes.numbered(2), List.of(new Link(0, 1), new Link(1, 0)));
        return new Plant(FibreMap.paired(network), Modes.fixedGrid(0), slots, duplex);
    }

    public static Plant mesh(int slots, long seed) {
        Network network = Instances.ringWithChords(7, 4, seed);
        double[] km = new Random(seed).doubles(network.links().size(), 100, 700).toArray();
        return new Plant(FibreMap.paired(network, km), MODES, slots, false);
    }

    public static Simulation simulation(
            Plant plant, CallMix mix, double erlangs, long calls, int replications, long seed, CallLog log) {
        Schedule schedule = Schedule.of(calls, erlangs, OptionalLong.of(200), OptionalInt.of(replications));
        return Simulation.of(new RouteCatalogue(plant), mix, erlangs, schedule, seed, log);
    }

    public static Blocking run(Simulation simulation, Policy policy, int threads) {
        AtomicReference<Blocking> figures = new AtomicReference<>();
        simulation.run(new Service(policy, () -> false), threads, figures::set);
        return figures.get();
    }

    public static double erlangB(double erlangs, int servers) {
        double blocking = 1;
        for (int server = 1; server <= servers; server++) {
            blocking = erlangs * blocking / (server + erlangs * blocking);
        }
        return blocking;
    }
}
