package org.waveplan.problem.topology;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import org.waveplan.api.command.CommandService;
import org.waveplan.api.command.Invocation;
import org.waveplan.api.command.ProblemCommand;
import org.waveplan.api.input.Inputs;
import org.waveplan.api.problem.Request;
import org.waveplan.api.problem.Task;
import org.waveplan.model.BadInputException;
import org.waveplan.model.topology.Retuning;
import org.waveplan.model.topology.TopologyProblem;
import org.waveplan.problem.topology.fibre.FibreOptions;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Designs a logical topology. */
@Component(service = ProblemCommand.class, scope = ServiceScope.PROTOTYPE)
@CommandService(name = "topology")
@CommandLine.Command(description = "Finds the lightpaths and routes with the least load on the busiest link.")
public final class TopologyCommand implements ProblemCommand {
    @Mixin
    private TrafficInput traffic = new TrafficInput();

    @Option(
            names = "--degree",
            paramLabel = "P",
            required = true,
            order = 1,
            description = "Transmitters, and receivers, at each node.")
    private int degree;

    @Option(
            names = "--max-changes",
            paramLabel = "K",
            order = 11,
            description = "Retunes at most K links of the design given with --start.")
    private @Nullable Integer maxChanges;

    @Option(
            names = "--without",
            paramLabel = "NODE",
            order = 12,
            description = "Leaves out a failed node and its traffic; retuning its links is free. May be repeated.")
    private List<String> without = new ArrayList<>();

    @Mixin
    private FibreOptions fibres = new FibreOptions();

    @Override
    public List<? extends Task<?, ?>> tasks(Invocation call, Request request) {
        Inputs inputs = call.inputs();
        Outage outage = Outage.of(traffic.read(call, inputs), without);
        TopologyProblem problem = new TopologyProblem(outage.survivingTraffic(), degree);
        Optional<LinksInPlace> inPlace = request.start().map(start -> new LinksInPlace(start, problem, outage));
        TopologyProblem posed = limited(problem, inPlace);
        return List.of(fibres.read(call, inputs, posed)
                .<TopologyTask>map(plant -> new LitTopologyTask(posed, inPlace, request.seed(), plant))
                .orElseGet(() -> new TopologyTask(posed, inPlace, request.seed())));
    }

    private TopologyProblem limited(TopologyProblem problem, Optional<LinksInPlace> inPlace) {
        if (maxChanges == null) {
            return problem;
        }
        if (maxChanges < 0) {
            throw new BadInputException("--max-changes is " + maxChanges + "; it must be 0 or more");
        }
        LinksInPlace old = inPlace.orElseThrow(() -> new BadInputException(
                "--max-changes counts changes to a design in place; name its result file with --start"));
        return problem.limitedBy(new Retuning(old.links(), maxChanges));
    }
}
