package org.waveplan.console.topology;

import java.nio.file.Path;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import org.waveplan.api.input.Inputs;
import org.waveplan.console.command.Command;
import org.waveplan.console.command.CommandName;
import org.waveplan.console.command.Invocation;
import org.waveplan.console.input.ReadOptions;
import org.waveplan.console.job.Request;
import org.waveplan.console.job.Role;
import org.waveplan.console.job.Task;
import org.waveplan.console.solve.SolvingCommand;
import org.waveplan.model.Traffic;
import org.waveplan.model.topology.Topology;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Routes traffic on given links. */
@Component(service = Command.class, scope = ServiceScope.PROTOTYPE)
@CommandName("route")
@CommandLine.Command(description = "Routes traffic on a given logical topology: at its best, or as --evaluator does.")
public final class RouteCommand extends SolvingCommand {
    @Mixin
    private TrafficInput traffic = new TrafficInput();

    @Option(
            names = "--links",
            paramLabel = "FILE",
            required = true,
            order = 1,
            description = "The lightpaths: an edge list, a graph file or a topology result.")
    private Path links;

    @Mixin
    private ReadOptions reading = new ReadOptions();

    @Override
    protected List<? extends Task<?>> tasks(Invocation call, Request request) {
        Inputs inputs = call.inputs(reading);
        Traffic demands = traffic.read(call, inputs);
        Topology design =
                GivenLinks.toTopology(inputs.links(call.resolve(links), demands.nodes()), demands.nodes(), links);
        boolean evaluatorChosen = request.selectors().containsKey(Role.EVALUATOR)
                || !request.settings().isEmpty();
        return List.of(new RouteTask(demands, design, evaluatorChosen));
    }
}
