package org.waveplan.problem.converters;

import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.waveplan.api.command.Invocation;
import org.waveplan.api.input.Inputs;
import org.waveplan.api.input.NetworkFile;
import org.waveplan.api.input.Volumes;
import org.waveplan.model.BadInputException;
import org.waveplan.model.Nodes;
import org.waveplan.model.Traffic;
import picocli.CommandLine.Option;

/** The options that say which calls are offered. */
final class LoadOptions {
    @Option(names = "--load", paramLabel = "X", order = 10, description = "The load of every ordered pair, in Erlangs.")
    private @Nullable Double load;

    @Option(
            names = "--traffic",
            paramLabel = "FILE",
            order = 11,
            description = "The load of each pair, in Erlangs (default: the network's own demands).")
    private @Nullable Path file;

    @Option(names = "--scale", paramLabel = "FACTOR", order = 12, description = "Multiplies every load.")
    private double scale = 1;

    @Option(names = "--bidirectional", order = 13, description = "Adds the reverse of each demand.")
    private boolean bidirectional;

    Traffic traffic(NetworkFile network, Inputs inputs, Invocation call) {
        requirePositive("--scale", scale);
        Nodes nodes = network.network().nodes();
        if (load == null) {
            Traffic demands = demands(network, inputs, call).toTraffic();
            return new Traffic(
                    nodes,
                    Arrays.stream(demands.toArray())
                            .map(volume -> volume * scale)
                            .toArray());
        }
        if (file != null || bidirectional) {
            throw new BadInputException("--load sets the load of every pair, so it cannot go with "
                    + (file != null ? "--traffic" : "--bidirectional") + "; leave one out");
        }
        requirePositive("--load", load);
        return Traffic.uniform(nodes, load * scale);
    }

    private Volumes demands(NetworkFile network, Inputs inputs, Invocation call) {
        Volumes demands = file != null
                ? inputs.demands(
                        inputs.traffic(call.resolve(file), network.network().nodes()))
                : network.demands()
                        .orElseThrow(() -> new BadInputException(
                                "the network file holds no demands; give --load X for every pair, or --traffic FILE"));
        return demands.directed(bidirectional, call::note);
    }

    private static void requirePositive(String option, double value) {
        if (!Double.isFinite(value) || value <= 0) {
            throw new BadInputException(option + " is " + value + "; it must be a number above 0");
        }
    }
}
