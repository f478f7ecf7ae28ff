package org.waveplan.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.waveplan.api.Context;
import org.waveplan.api.Parameters;
import org.waveplan.api.dynamic.Policy;
import org.waveplan.model.FibreMap;
import org.waveplan.model.Link;
import org.waveplan.model.Network;
import org.waveplan.model.Nodes;
import org.waveplan.model.Traffic;
import org.waveplan.model.spectrum.Mode;
import org.waveplan.model.spectrum.Modes;
import org.waveplan.policy.AutoPolicy;
import org.waveplan.policy.FirstFitKsp;
import org.waveplan.policy.KspFirstFit;
import org.waveplan.policy.LeastCapacityLoss;
import org.waveplan.problem.dynamic.model.CallMix;
import org.waveplan.problem.dynamic.model.Plant;
import org.waveplan.problem.dynamic.network.LiveNetwork;
import org.waveplan.problem.dynamic.network.RouteCatalogue;
import org.waveplan.problem.dynamic.simulation.CallLog;
import org.waveplan.problem.dynamic.simulation.Replication;
import org.waveplan.search.blocking.calls.PoissonCalls;

/**
 * Calls a second on one thread, in the published setting of 100 slots and 25 to 100 Gb/s. A call is drawn, placed
 * through the plug-in interface, checked, counted and later released. The small heap shows that memory does not grow.
 */
@State(Scope.Thread)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(
        value = 1,
        jvmArgsAppend = {"-XX:+UseSerialGC", "-Xmx32m"})
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 4, time = 1)
public class DynamicBenchmark {
    private static final int CALLS = 1000;
    private static final Modes MODES = new Modes(
            List.of(
                    new Mode("BPSK", 12.5, 1, Mode.UNLIMITED),
                    new Mode("QPSK", 25, 1, 2500),
                    new Mode("8QAM", 37.5, 1, 1250),
                    new Mode("16QAM", 50, 1, 625)),
            1);

    @Param({"ksp-ff", "ff-ksp", "mscl", "auto"})
    public String policy = "";

    /** A table {@code source,target,km}. */
    @Param("../shared/data/spectrum/nsfnet.csv")
    public String network = "";

    @Param("250")
    public double erlangs;

    private Replication replication;
    private Policy bound;

    private record Defaults(Parameters parameters, long seed, boolean stopped, double secondsLeft) implements Context {
        @Override
        public void note(String message) {}
    }

    @Setup
    public void create() throws IOException {
        FibreMap fibres = read(Path.of(network));
        CallMix mix = new CallMix(
                Optional.empty(),
                IntStream.rangeClosed(25, 100).asDoubleStream().boxed().toList(),
                2);
        Traffic traffic = mix.spread(erlangs, fibres.network().nodes());
        replication = new Replication(
                new LiveNetwork(
                        new RouteCatalogue(new Plant(fibres, MODES, 100, false)), Optional.of(traffic), mix.rates()),
                new PoissonCalls(traffic, mix.rates(), mix.holdingCap(), 0, new SplittableRandom(1)),
                0,
                Long.MAX_VALUE,
                25_000,
                CallLog.NONE);
        Policy service = switch (policy) {
            case "ksp-ff" -> new KspFirstFit();
            case "ff-ksp" -> new FirstFitKsp();
            case "mscl" -> new LeastCapacityLoss();
            case "auto" -> new AutoPolicy();
            default -> throw new IllegalArgumentException("no policy " + policy);
        };
        bound = service.bind(
                replication.view(), new Defaults(Parameters.of(Map.of()), 1, false, Double.POSITIVE_INFINITY));
    }

    @Benchmark
    @OperationsPerInvocation(CALLS)
    public void calls() {
        replication.offer(bound, CALLS);
    }

    private static FibreMap read(Path file) throws IOException {
        List<String[]> rows = Files.readAllLines(file).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .toList();
        List<String> names = rows.stream()
                .flatMap(row -> Stream.of(row[0], row[1]))
                .distinct()
                .toList();
        List<Link> links = new ArrayList<>();
        for (String[] row : rows) {
            Link link = new Link(names.indexOf(row[0]), names.indexOf(row[1]));
            links.addAll(List.of(link, link.reversed()));
        }
        double[] km = IntStream.range(0, links.size())
                .mapToDouble(fibre -> Double.parseDouble(rows.get(fibre / 2)[2]))
                .toArray();
        return FibreMap.paired(new Network(Nodes.named(names), links), km);
    }
}
