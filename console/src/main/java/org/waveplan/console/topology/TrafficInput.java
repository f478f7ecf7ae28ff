package org.waveplan.console.topology;

import java.nio.file.Path;
import org.waveplan.console.command.Invocation;
import org.waveplan.console.input.Inputs;
import org.waveplan.console.input.Volumes;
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
        Volumes demands = Volumes.of(written);
        if (bidirectional) {
            return demands.bidirectional().toTraffic();
        }
        if (demands.oneWay()) {
            call.note(file.getFileName() + ": no pair of nodes has traffic in both directions;"
                    + " if each demand is meant both ways, add --bidirectional");
        }
        return written;
    }
}
