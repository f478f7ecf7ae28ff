package org.waveplan.problem.topology;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import org.waveplan.api.command.CommandService;
import org.waveplan.api.command.Invocation;
import org.waveplan.api.command.ProblemCommand;
import org.waveplan.api.problem.Request;
import org.waveplan.api.problem.Task;
import org.waveplan.model.BadInputException;
import org.waveplan.model.Link;
import org.waveplan.model.Traffic;
import org.waveplan.model.topology.Topology;
import org.waveplan.model.topology.TopologyProblem;
import org.waveplan.problem.topology.routing.UnequalRouteTask;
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
            description = "The lightpaths: an edge list, a graph file or a result of topology or groom.")
    private Path links;

    @Override
    public List<? extends Task<?, ?>> tasks(Invocation call, Request request) {
        if (request.start().isPresent()) {
            throw new BadInputException("route has no search to start; give the result with --links, not --start");
        }
        Traffic demands = traffic.read(call, call.inputs());
        List<Link> given = GivenLinks.read(call, links, demands.nodes());
        boolean evaluatorChosen = request.selectors().containsKey("evaluator")
                || !request.settings().isEmpty();
        Optional<Topology> design = GivenLinks.asTopology(given, demands.nodes());
        if (design.isPresent()) {
            return List.of(new RouteTask(demands, design.get(), evaluatorChosen));
        }
        if (evaluatorChosen) {
            throw new BadInputException(links + ": evaluators need the same number of links out of and into every node,"
                    + " and no parallel ones; leave out --evaluator and --set to get the best routing on these links");
        }
        return List.of(new UnequalRouteTask(demands, given));
    }
}
