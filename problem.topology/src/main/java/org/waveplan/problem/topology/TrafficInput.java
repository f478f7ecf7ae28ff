package org.waveplan.problem.topology;

import java.nio.file.Path;
import org.waveplan.api.command.Invocation;
import org.waveplan.api.input.Inputs;
import org.waveplan.api.input.Volumes;
import org.waveplan.model.Traffic;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The traffic file and how to read its directions. */
final class TrafficInput {
    @Parameters(paramLabel = "TRAFFIC", description = "A traffic matrix, a demand list, or a network with demands.")
    private Path file;

    @Option(names = "--bidirectional", order = 10, description = "Adds the reverse of each demand.")
    private boolean bidirectional;

    Traffic read(Invocation call, Inputs inputs) {
        Traffic written = inputs.traffic(call.resolve(file));
        Volumes demands = inputs.demands(written).directed(bidirectional, call::note);
        return bidirectional ? demands.toTraffic() : written;
    }
}
