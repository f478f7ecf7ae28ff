package org.waveplan.problem.rwa;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import org.waveplan.api.command.CommandService;
import org.waveplan.api.command.Invocation;
import org.waveplan.api.command.ProblemCommand;
import org.waveplan.api.input.Inputs;
import org.waveplan.api.input.NetworkFile;
import org.waveplan.api.input.Volumes;
import org.waveplan.api.problem.Request;
import org.waveplan.api.problem.Task;
import org.waveplan.model.BadInputException;
import org.waveplan.model.Nodes;
import org.waveplan.model.Traffic;
import org.waveplan.model.rwa.RwaProblem;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Routes lightpaths over a fibre network and gives each a wavelength. */
@Component(service = ProblemCommand.class, scope = ServiceScope.PROTOTYPE)
@CommandService(name = "rwa", compares = "rwa")
@CommandLine.Command(description = "Routes lightpaths over fibres, on the fewest wavelengths.")
public final class RwaCommand implements ProblemCommand {
    private static final int MOST_NODES_FOR_ALL_PAIRS = 2000;

    @Parameters(index = "0", paramLabel = "NETWORK", description = "The fibre network.")
    private Path networkFile;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "DEMANDS",
            description = "Demands, or a topology result whose links are to be lit (default: the network's own).")
    private @Nullable Path demandsFile;

    @Option(names = "--all-pairs", order = 1, description = "Asks for one lightpath from each node to each other.")
    private boolean allPairs;

    @Option(
            names = "--rate",
            paramLabel = "X",
            order = 2,
            description = "The volume that one lightpath carries; counts are rounded up (default: volumes are counts).")
    private @Nullable Double rate;

    @Option(names = "--bidirectional", order = 3, description = "Adds the reverse of each demand.")
    private boolean bidirectional;

    @Option(
            names = "--wavelengths",
            paramLabel = "W",
            order = 4,
            description = "The wavelengths on a fibre. The exit code is 3 if they do not suffice.")
    private @Nullable Integer wavelengths;

    @Override
    public List<? extends Task<?, ?>> tasks(Invocation call, Request request) {
        if (wavelengths != null && wavelengths < 1) {
            throw new BadInputException("--wavelengths is " + wavelengths + "; it must be 1 or more");
        }
        Inputs inputs = call.inputs();
        NetworkFile file = inputs.network(call.resolve(networkFile));
        Volumes demands = allPairs
                ? everyPair(inputs, file.network().nodes())
                : directed(written(call, inputs, file), call, inputs);
        if (demands.size() == 0) {
            throw new BadInputException((demandsFile == null ? networkFile : demandsFile)
                    + ": no demand joins two nodes with a volume above 0; give other demands, or --all-pairs");
        }
        demands.requireReachable(file.network());
        RwaProblem problem = new RwaProblem(
                file.network(), demands.lightpaths(rate == null ? OptionalDouble.empty() : OptionalDouble.of(rate)));
        return List.of(new RwaTask(wavelengths == null ? problem : problem.withWavelengthLimit(wavelengths)));
    }

    private Volumes everyPair(Inputs inputs, Nodes nodes) {
        if (demandsFile != null || rate != null || bidirectional) {
            throw new BadInputException("--all-pairs asks for one lightpath each way between any two nodes;"
                    + " leave out DEMANDS, --rate and --bidirectional, or leave out --all-pairs");
        }
        if (nodes.size() > MOST_NODES_FOR_ALL_PAIRS) {
            throw new BadInputException(networkFile + ": --all-pairs takes up to " + MOST_NODES_FOR_ALL_PAIRS
                    + " nodes, and it has " + nodes.size() + "; give a demands file");
        }
        return inputs.demands(Traffic.uniform(nodes, 1));
    }

    private Volumes written(Invocation call, Inputs inputs, NetworkFile file) {
        if (demandsFile == null) {
            return file.demands()
                    .orElseThrow(() -> new BadInputException(networkFile
                            + ": it holds no demands; add a demands file, a topology result or --all-pairs"));
        }
        return inputs.demands(call.resolve(demandsFile), file.network().nodes());
    }

    private Volumes directed(Volumes demands, Invocation call, Inputs inputs) {
        return demands.directed(bidirectional, note -> {
            // A design's links are one-way on purpose.
            if (demandsFile == null || !inputs.isResult(call.resolve(demandsFile))) {
                call.note(note);
            }
        });
    }
}
