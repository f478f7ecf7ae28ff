package org.waveplan.problem.topology;

import java.nio.file.Path;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import org.waveplan.api.command.CommandService;
import org.waveplan.api.command.Invocation;
import org.waveplan.api.command.ProblemCommand;
import org.waveplan.api.input.Inputs;
import org.waveplan.api.problem.Request;
import org.waveplan.api.problem.Task;
import org.waveplan.model.Traffic;
import org.waveplan.model.topology.Topology;
import org.waveplan.model.topology.TopologyProblem;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Routes traffic on given links. */
@Component(service = ProblemCommand.class, scope = ServiceScope.PROTOTYPE)
@CommandService(name = "route", problem = TopologyProblem.KIND, compares = "evaluator")
@CommandLine.Command(description = "Routes traffic on a given logical topology: at its best, or as --evaluator does.")
public final class RouteCommand implements ProblemCommand {
    @Mixin
    private TrafficInput traffic = new TrafficInput();

    @Option(
            names = "--links",
            paramLabel = "FILE",
            required = true,
            order = 1,
            description = "The lightpaths: an edge list, a graph file or a topology result.")
    private Path links;

    @Override
    public List<? extends Task<?, ?>> tasks(Invocation call, Request request) {
        Inputs inputs = call.inputs();
        Traffic demands = traffic.read(call, inputs);
        Topology design =
                GivenLinks.toTopology(inputs.links(call.resolve(links), demands.nodes()), demands.nodes(), links);
        boolean evaluatorChosen = request.selectors().containsKey("evaluator")
                || !request.settings().isEmpty();
        return List.of(new RouteTask(demands, design, evaluatorChosen));
    }
}
