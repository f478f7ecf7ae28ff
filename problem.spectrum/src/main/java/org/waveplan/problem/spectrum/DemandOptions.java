package org.waveplan.problem.spectrum;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.waveplan.api.command.Invocation;
import org.waveplan.api.input.NetworkFile;
import org.waveplan.api.input.Volumes;
import org.waveplan.model.BadInputException;
import org.waveplan.model.Nodes;
import org.waveplan.model.Problem;
import org.waveplan.model.Traffic;
import org.waveplan.model.groom.GroomProblem;
import org.waveplan.model.spectrum.Protection;
import org.waveplan.model.spectrum.SpectrumProblem;
import org.waveplan.problem.spectrum.input.Demands;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments of {@code spectrum} that say which channels are wanted. */
final class DemandOptions {
    private static final int MOST_NODES_FOR_ALL_PAIRS = 1000;

    @Parameters(index = "0", paramLabel = "NETWORK", description = "The fibre network.")
    Path networkFile;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "DEMANDS",
            description = "Demands, GNPy's path requests, or a groom or topology result (default: the network's own).")
    private @Nullable Path demandsFile;

    @Option(names = "--all-pairs", order = 1, description = "Asks for one channel from each node to each other.")
    private boolean allPairs;

    @Option(names = "--bidirectional", order = 2, description = "Adds the reverse of each demand.")
    private boolean bidirectional;

    @Option(names = "--duplex", order = 3, description = "A channel takes its slots in both directions.")
    private boolean duplex;

    @Option(
            names = "--rate",
            paramLabel = "X",
            order = 4,
            description =
                    "Splits each demand into channels of at most X. It is also the rate of a demand that has none.")
    private @Nullable Double rate;

    @Option(
            names = "--protection",
            paramLabel = "KIND",
            order = 10,
            description = "none (default), dedicated or shared. A protection column in the demands overrides it.")
    private Protection protection = Protection.NONE;

    /** Says whether channels run both ways, which those of a duplex grooming do. Valid after {@link #read}. */
    boolean duplex() {
        return duplex;
    }

    Demands read(Invocation call, NetworkFile network, boolean hasModes) {
        if (rate != null && !(rate > 0 && Double.isFinite(rate))) {
            throw new BadInputException("--rate is " + rate + "; give a number above 0");
        }
        OptionalDouble most = rate == null ? OptionalDouble.empty() : OptionalDouble.of(rate);
        Nodes nodes = network.network().nodes();
        if (allPairs) {
            return new Demands(everyPair(call, nodes), hasModes, most, protection)
                    .ofLightpaths(ownRate(call, hasModes), false);
        }
        Path file = demandsFile == null ? null : call.resolve(demandsFile);
        Optional<Problem<?>> design = file != null && call.inputs().isResult(file)
                ? Optional.of(call.result(file).problem())
                : Optional.empty();
        Problem<?> source = design.orElse(null);
        if (source instanceof SpectrumProblem) {
            throw new BadInputException(
                    demandsFile + ": it is a spectrum plan; give its demands here, and the plan to --start");
        }
        if (source instanceof GroomProblem groom && groom.duplex() && !duplex) {
            call.note("the lightpaths of " + demandsFile + " are duplex, and so are their channels");
            duplex = true;
        }
        Volumes written = file == null
                ? network.demands()
                        .orElseThrow(() -> new BadInputException(
                                networkFile + ": it holds no demands; add a demands file, a result or --all-pairs"))
                : call.inputs().demands(file, nodes, Demands.COLUMNS);
        if (written.size() == 0) {
            throw new BadInputException((file == null ? networkFile : demandsFile)
                    + ": no demand joins two nodes with a volume above 0; give other demands, or --all-pairs");
        }
        // A design's links are one-way on purpose.
        Volumes volumes =
                duplex ? written.duplex() : written.directed(bidirectional, source == null ? call::note : note -> {});
        Demands demands = new Demands(volumes, hasModes, most, protection);
        if (source instanceof GroomProblem groom) {
            return new Demands(groom.duplex() ? written : volumes, hasModes, most, protection)
                    .ofLightpaths(groom.capacity(), groom.duplex());
        }
        if (source != null) {
            return demands.ofLightpaths(ownRate(call, hasModes), false);
        }
        if (!hasModes && rate == null && volumes.columns().has("spacing")) {
            call.note(
                    "each request is taken as one carrier of its spacing; give --modes, or --rate for the Gb/s of one");
        }
        return demands.ofTraffic();
    }

    private double ownRate(Invocation call, boolean hasModes) {
        if (rate == null && hasModes) {
            call.note(
                    "the lightpaths have no rate, so each is one carrier of the narrowest mode; --rate gives their Gb/s");
        }
        return rate == null ? 1 : rate;
    }

    private Volumes everyPair(Invocation call, Nodes nodes) {
        if (demandsFile != null || bidirectional) {
            throw new BadInputException("--all-pairs asks for one channel each way between any two nodes;"
                    + " leave out DEMANDS and --bidirectional, or leave out --all-pairs");
        }
        if (nodes.size() > MOST_NODES_FOR_ALL_PAIRS) {
            throw new BadInputException(networkFile + ": --all-pairs takes up to " + MOST_NODES_FOR_ALL_PAIRS
                    + " nodes, and it has " + nodes.size() + "; give a demands file");
        }
        int size = nodes.size();
        double[] volumes = new double[size * size];
        for (int cell = 0; cell < volumes.length; cell++) {
            int source = cell / size;
            int target = cell % size;
            volumes[cell] = source < target || (source > target && !duplex) ? 1 : 0;
        }
        return call.inputs().demands(new Traffic(nodes, volumes));
    }
}
