package org.waveplan.problem.topology.fibre;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.waveplan.api.command.Invocation;
import org.waveplan.api.input.Inputs;
import org.waveplan.model.BadInputException;
import org.waveplan.model.topology.TopologyProblem;
import picocli.CommandLine.Option;

/** The options that tie a logical topology to a fibre network. */
public final class FibreOptions {
    @Option(
            names = "--network",
            paramLabel = "NETWORK",
            order = 13,
            description = "Accepts only designs that the RWA strategy can light on these fibres.")
    private @Nullable Path network;

    @Option(names = "--wavelengths", paramLabel = "W", order = 14, description = "The wavelengths on each of them.")
    private @Nullable Integer wavelengths;

    /** Reads the network, if one was given. */
    public Optional<FibrePlant> read(Invocation call, Inputs inputs, TopologyProblem problem) {
        if (network == null && wavelengths == null) {
            return Optional.empty();
        }
        if (network == null || wavelengths == null) {
            throw new BadInputException("--network and --wavelengths go together; give both or neither");
        }
        if (wavelengths < 1) {
            throw new BadInputException("--wavelengths is " + wavelengths + "; it must be 1 or more");
        }
        return Optional.of(
                new FibrePlant(problem, inputs.network(call.resolve(network)).network(), wavelengths));
    }
}
