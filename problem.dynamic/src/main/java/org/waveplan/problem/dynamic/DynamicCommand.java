package org.waveplan.problem.dynamic;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import org.waveplan.api.command.CommandService;
import org.waveplan.api.command.Invocation;
import org.waveplan.api.command.Output;
import org.waveplan.api.command.ProblemCommand;
import org.waveplan.api.problem.Request;
import org.waveplan.api.problem.Result;
import org.waveplan.api.problem.Task;
import org.waveplan.model.BadInputException;
import org.waveplan.model.Nodes;
import org.waveplan.model.Traffic;
import org.waveplan.problem.dynamic.model.CallMix;
import org.waveplan.problem.dynamic.model.Coverage;
import org.waveplan.problem.dynamic.model.DynamicProblem;
import org.waveplan.problem.dynamic.model.Load;
import org.waveplan.problem.dynamic.model.Plant;
import org.waveplan.problem.dynamic.network.RouteCatalogue;
import org.waveplan.problem.dynamic.options.LengthOptions;
import org.waveplan.problem.dynamic.options.MixOptions;
import org.waveplan.problem.dynamic.options.PlantOptions;
import org.waveplan.problem.dynamic.options.Ranges;
import org.waveplan.problem.dynamic.options.TraceTable;
import org.waveplan.problem.dynamic.result.Summary;
import org.waveplan.problem.dynamic.simulation.CallLog;
import org.waveplan.problem.dynamic.simulation.Schedule;
import org.waveplan.problem.dynamic.simulation.Simulation;
import org.waveplan.problem.dynamic.simulation.Trace;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Simulates calls that come and go under a policy. */
@Component(service = ProblemCommand.class, scope = ServiceScope.PROTOTYPE)
@CommandService(name = DynamicProblem.KIND, compares = "policy")
@CommandLine.Command(description = "Simulates calls that come and go, and measures how many a policy blocks.")
public final class DynamicCommand implements ProblemCommand {
    private static final int MOST_LOADS = 1000;

    @Option(
            names = "--erlangs",
            paramLabel = "E",
            order = 1,
            description = "Arrivals per mean holding time, or a range of them as in 200..300:25.")
    private @Nullable String erlangs;

    @Option(
            names = "--target",
            paramLabel = "SHARE",
            order = 2,
            description =
                    "Finds the load that blocks this share of the calls, as in 0.001. --erlangs is then a first guess.")
    private @Nullable Double target;

    @Option(
            names = "--trace",
            paramLabel = "FILE",
            order = 3,
            description = "Takes the calls from a table arrival,holding,source,target,gbps.")
    private @Nullable Path traceFile;

    @Option(names = "--policy", paramLabel = "NAME", order = 4, description = "What places each call (default: auto).")
    private String policy = "auto";

    @Option(
            names = "--log",
            paramLabel = "FILE",
            order = 40,
            description = "Writes every call and its channel as CSV, warm-up included.")
    private @Nullable Path logFile;

    @Mixin
    private PlantOptions plantOptions = new PlantOptions();

    @Mixin
    private MixOptions mixOptions = new MixOptions();

    @Mixin
    private LengthOptions length = new LengthOptions();

    @Override
    public List<? extends Task<?, ?>> tasks(Invocation call, Request request) {
        List<Double> loads = erlangs == null
                ? List.of()
                : Ranges.parse(
                                "--erlangs",
                                erlangs,
                                true,
                                MOST_LOADS,
                                "a load such as 250, or a range such as 200..300:25")
                        .stream()
                        .distinct()
                        .toList();
        requireOneSource(request, loads);
        Plant plant = plantOptions.read(call);
        RouteCatalogue routes = new RouteCatalogue(plant);
        if (traceFile != null) {
            return List.of(traceTask(call, request, routes, traceFile));
        }
        CallMix mix = mixOptions.read(call, plant.fibres().network().nodes(), plantOptions.fixedGrid());
        Coverage.warning(plant, mix).ifPresent(call::note);
        if (target != null) {
            Load.Target load = new Load.Target(mix, target);
            DynamicProblem problem = new DynamicProblem(plant, load, length.callsFor(target, request.steps()));
            return List.of(new TargetTask(
                    problem,
                    policy,
                    load,
                    loads.stream().findFirst(),
                    step -> Simulation.of(
                            routes,
                            mix,
                            step.erlangs(),
                            length.schedule(step.calls(), step.erlangs()),
                            request.seed(),
                            CallLog.NONE)));
        }
        long calls = length.calls(request.steps());
        if (loads.stream().anyMatch(load -> length.schedule(calls, load).isShortFor(load))) {
            call.note(
                    "the simulation is short for this much traffic, so its intervals may be too narrow; give more --calls");
        }
        return loads.stream()
                .map(load -> new LoadTask(
                        new DynamicProblem(plant, new Load.Fixed(mix, load), calls),
                        policy,
                        log(call),
                        log -> Simulation.of(routes, mix, load, length.schedule(calls, load), request.seed(), log)))
                .toList();
    }

    @Override
    public boolean summarise(List<Result<?, ?>> results, PrintWriter out) {
        if (results.size() > 1) {
            Summary.printCurve(
                    results.stream()
                            .map(result -> result.as(DynamicProblem.class).orElseThrow())
                            .toList(),
                    out);
        }
        return results.size() > 1;
    }

    private void requireOneSource(Request request, List<Double> loads) {
        if (request.start().isPresent()) {
            throw new BadInputException("a simulation begins with an empty network; leave --start out");
        }
        if ((!loads.isEmpty() || target != null) == (traceFile != null)) {
            throw new BadInputException(
                    "say where the calls come from: either --trace FILE, or --erlangs E or --target SHARE");
        }
        if (target != null && loads.size() > 1) {
            throw new BadInputException("--target finds the load itself; give one first guess to --erlangs, or none");
        }
        if (logFile != null && (target != null || loads.size() > 1)) {
            throw new BadInputException(
                    "--log holds the calls of one load; give --erlangs one number, without --target");
        }
    }

    private LoadTask traceTask(Invocation call, Request request, RouteCatalogue routes, Path file) {
        Nodes nodes = routes.plant().fibres().network().nodes();
        Trace trace = TraceTable.read(call.inputs(), call.resolve(file), nodes, plantOptions.fixedGrid());
        Optional<Traffic> traffic = mixOptions.traffic(call, nodes);
        List<Double> rates = mixOptions.rates();
        mixOptions.noteUseWithTrace(call);
        Coverage coverage = new Coverage(routes.plant());
        trace.entries().forEach(entry -> coverage.check(entry.source(), entry.target(), entry.gbps()));
        coverage.warning("", "call").ifPresent(call::note);
        Schedule schedule = length.scheduleOfTrace(trace.entries().size(), request.steps());
        return new LoadTask(
                new DynamicProblem(routes.plant(), new Load.Trace(trace.digest()), schedule.calls()),
                policy,
                log(call),
                log -> Simulation.of(routes, trace, traffic, rates, schedule, log));
    }

    private Optional<Output> log(Invocation call) {
        return Optional.ofNullable(logFile).map(call::output);
    }
}
