package org.waveplan.problem.spectrum;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import org.waveplan.api.command.CommandService;
import org.waveplan.api.command.Invocation;
import org.waveplan.api.command.ProblemCommand;
import org.waveplan.api.input.NetworkFile;
import org.waveplan.api.problem.Request;
import org.waveplan.api.problem.Result;
import org.waveplan.api.problem.Task;
import org.waveplan.api.report.Words;
import org.waveplan.model.BadInputException;
import org.waveplan.model.FibreMap;
import org.waveplan.model.spectrum.Modes;
import org.waveplan.model.spectrum.SpectrumPlan;
import org.waveplan.model.spectrum.SpectrumProblem;
import org.waveplan.problem.spectrum.input.Demands;
import org.waveplan.problem.spectrum.input.FibreTables;
import org.waveplan.problem.spectrum.input.PlanInService;
import org.waveplan.problem.spectrum.output.Deployment;
import org.waveplan.search.spectrum.ModeTable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Gives each demand a route, a mode and slots of the flexible grid. */
@Component(service = ProblemCommand.class, scope = ServiceScope.PROTOTYPE)
@CommandService(name = SpectrumProblem.KIND)
@CommandLine.Command(description = "Plans routes, modes and slots on the flexible grid, with reach and protection.")
public final class SpectrumCommand implements ProblemCommand {
    @Mixin
    private DemandOptions wanted = new DemandOptions();

    @Option(
            names = "--modes",
            paramLabel = "FILE",
            order = 5,
            description = "A table name,gbps,slots,reach (default: a fixed grid, where volumes count lightpaths).")
    private @Nullable Path modesFile;

    @Option(names = "--guard", paramLabel = "G", order = 6, description = "Slots added to each channel (default: 0).")
    private int guard;

    @Option(names = "--slots", paramLabel = "S", order = 7, description = "The slots of the band (default: no limit).")
    private @Nullable Integer slots;

    @Option(
            names = "--goal",
            paramLabel = "GOAL",
            order = 8,
            description = "slots (default) carries all in the fewest; blocked leaves the least Gb/s out of --slots.")
    private SpectrumProblem.Goal goal = SpectrumProblem.Goal.SLOTS;

    @Option(
            names = "--disjoint",
            paramLabel = "KIND",
            order = 11,
            description = "link (default) protects against cable cuts, and node against node failures too.")
    private Disjoint disjoint = Disjoint.LINK;

    @Option(
            names = "--risks",
            paramLabel = "FILE",
            order = 12,
            description = "A table risk,source,target of cables that fail together.")
    private @Nullable Path risksFile;

    @Option(
            names = "--occupied",
            paramLabel = "FILE",
            order = 13,
            description = "A table source,target,first,count of slots that are taken.")
    private @Nullable Path occupiedFile;

    @Option(
            names = "--max-changes",
            paramLabel = "K",
            order = 14,
            description = "Moves at most K of the channels of --start.")
    private @Nullable Integer maxChanges;

    @Option(
            names = "--band-start",
            paramLabel = "THZ",
            order = 15,
            description = "The lower edge of slot 0 (default: that of --start, or " + Deployment.C_BAND_START + ").")
    private @Nullable Double bandStart;

    @Option(
            names = "--trx-type",
            paramLabel = "NAME",
            order = 16,
            description = "GNPy's transceiver, where a mode names none.")
    private String transceiverType = "";

    @Option(names = "--trx-mode", paramLabel = "NAME", order = 17, description = "Its mode, where a mode names none.")
    private String transceiverMode = "";

    @Override
    public List<? extends Task<?, ?>> tasks(Invocation call, Request request) {
        NetworkFile network = call.inputs().network(call.resolve(wanted.networkFile));
        FibreMap map = network.fibres();
        Modes modes = modesFile == null
                ? Modes.fixedGrid(guard)
                : ModeTable.read(call.inputs(), call.resolve(modesFile), guard);
        Demands demands = wanted.read(call, network, modesFile != null);
        FibreTables tables = new FibreTables(call.inputs(), map, call::note);
        SpectrumProblem.Builder terms = SpectrumProblem.of(map, modes, demands.requests())
                .duplex(wanted.duplex())
                .goal(goal)
                .nodesFail(disjoint == Disjoint.NODE)
                .risks(risksFile == null ? List.of() : tables.risks(call.resolve(risksFile)))
                .occupied(occupiedFile == null ? List.of() : tables.occupied(call.resolve(occupiedFile)));
        if (slots != null) {
            terms.slots(slots);
        }
        request.start().ifPresent(start -> terms.live(live(call, start, terms.build())));
        if (maxChanges != null) {
            terms.maxChanges(maxChanges);
        }
        SpectrumProblem problem = terms.build();
        if ((risksFile != null || disjoint == Disjoint.NODE)
                && problem.demands().stream().noneMatch(demand -> demand.isProtected())) {
            call.note("no demand is protected, so --risks and --disjoint change nothing; give --protection");
        }
        return List.of(new SpectrumTask(problem, deployment(request, network, demands)));
    }

    private static SpectrumPlan live(Invocation call, Result<?, ?> start, SpectrumProblem problem) {
        Result<SpectrumProblem, SpectrumPlan> earlier = start.as(SpectrumProblem.class)
                .orElseThrow(() -> new BadInputException(
                        "--start is a " + start.problem().kind() + " result; give it a spectrum result"));
        PlanInService inService = new PlanInService(earlier.problem(), earlier.design(), problem);
        if (inService.removed() > 0) {
            call.note("--start carries " + Words.count(inService.removed(), "demand")
                    + " that the demands no longer have at that rate; their slots are free");
        }
        return inService.live();
    }

    private Deployment deployment(Request request, NetworkFile network, Demands demands) {
        Map<String, List<String>> names = new HashMap<>();
        for (String kind : List.of(Deployment.TRANSCEIVER, Deployment.ROADM)) {
            names.put(
                    kind,
                    IntStream.range(0, network.network().size())
                            .mapToObj(node -> network.nodeIds(node).getOrDefault(kind, ""))
                            .toList());
        }
        if (!network.nodeIds(0).isEmpty()) {
            names.put(
                    Deployment.FIBRE,
                    IntStream.range(0, network.network().links().size())
                            .mapToObj(fibre -> network.fibreId(fibre).orElse(""))
                            .toList());
        }
        Map.of(Deployment.TRX_TYPE, transceiverType, Deployment.TRX_MODE, transceiverMode)
                .forEach((kind, option) -> names.put(
                        kind,
                        option.isEmpty()
                                ? demands.column(kind)
                                : Collections.nCopies(demands.requests().size(), option)));
        names.values().removeIf(list -> list.stream().allMatch(String::isEmpty));
        double earlier = request.start()
                .flatMap(start -> start.detail(Deployment.class))
                .orElse(Deployment.PLAIN)
                .bandStart();
        return new Deployment(bandStart == null ? earlier : bandStart, names);
    }
}
