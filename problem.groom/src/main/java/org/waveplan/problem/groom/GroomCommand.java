package org.waveplan.problem.groom;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import org.waveplan.api.command.CommandService;
import org.waveplan.api.command.Invocation;
import org.waveplan.api.command.ProblemCommand;
import org.waveplan.api.input.Inputs;
import org.waveplan.api.input.LabelledTraffic;
import org.waveplan.api.input.Volumes;
import org.waveplan.api.problem.Request;
import org.waveplan.api.problem.Task;
import org.waveplan.model.BadInputException;
import org.waveplan.model.Traffic;
import org.waveplan.model.groom.GroomProblem;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Finds the fewest lightpaths for one or more traffic matrices. */
@Component(service = ProblemCommand.class, scope = ServiceScope.PROTOTYPE)
@CommandService(name = "groom")
@CommandLine.Command(description = "Finds the fewest lightpaths of one capacity that carry the traffic.")
public final class GroomCommand implements ProblemCommand {
    /** Each thread of a search keeps about a hundred bytes for each pair of nodes in each matrix. */
    private static final long MOST_CELLS = 4_000_000;

    @Parameters(
            paramLabel = "TRAFFIC",
            arity = "1..*",
            description = "Matrices, demand lists, series or networks with demands. One design carries each matrix.")
    private List<Path> files = new ArrayList<>();

    @Option(
            names = "--capacity",
            paramLabel = "C",
            required = true,
            order = 1,
            description = "What one lightpath carries, in the traffic's unit.")
    private double capacity;

    @Option(names = "--duplex", order = 2, description = "A lightpath carries C each way, and counts once.")
    private boolean duplex;

    @Option(names = "--bidirectional", order = 3, description = "Adds the reverse of each demand.")
    private boolean bidirectional;

    @Option(
            names = "--network",
            paramLabel = "NETWORK",
            order = 4,
            description = "The fibres on which --reach is measured. Any of its nodes may pass traffic on.")
    private @Nullable Path network;

    @Option(
            names = "--reach",
            paramLabel = "KM",
            order = 5,
            description = "A lightpath may join only nodes whose shortest fibre route is at most this long.")
    private @Nullable Double reach;

    @Option(
            names = "--max-changes",
            paramLabel = "K",
            order = 6,
            description = "Takes down at most K lightpaths of the design given with --start.")
    private @Nullable Integer maxChanges;

    @Override
    public List<? extends Task<?, ?>> tasks(Invocation call, Request request) {
        checkOptions(request);
        Inputs inputs = call.inputs();
        List<Path> paths = files.stream().map(call::resolve).toList();
        Optional<Reach> limit = network == null || reach == null
                ? Optional.empty()
                : Optional.of(
                        new Reach(network, inputs.network(call.resolve(network)).fibres(), reach));
        List<LabelledTraffic> matrices =
                limit.map(each -> inputs.matrices(paths, each.nodes())).orElseGet(() -> inputs.matrices(paths));
        GroomProblem unlimited = new GroomProblem(directed(matrices, call), capacity, duplex);
        GroomProblem problem = limit.map(each -> each.restrict(unlimited)).orElse(unlimited);
        OptionalInt changes = maxChanges == null ? OptionalInt.empty() : OptionalInt.of(maxChanges);
        return List.of(new GroomTask(
                request.start()
                        .map(start -> Growth.from(start, problem, changes, call::note))
                        .orElse(problem),
                new Labels(matrices.stream().map(LabelledTraffic::label).toList())));
    }

    private void checkOptions(Request request) {
        if (!Double.isFinite(capacity) || capacity <= 0) {
            throw new BadInputException("--capacity is " + capacity + "; it must be a finite number above 0");
        }
        if ((network == null) != (reach == null)) {
            throw new BadInputException("--network and --reach go together; give both or neither");
        }
        if (reach != null && !(reach >= 0)) {
            throw new BadInputException("--reach is " + reach + "; it must be 0 km or more");
        }
        if (maxChanges != null && maxChanges < 0) {
            throw new BadInputException("--max-changes is " + maxChanges + "; it must be 0 or more");
        }
        if (maxChanges != null && request.start().isEmpty()) {
            throw new BadInputException(
                    "--max-changes counts changes to a design in place; name its result file with --start");
        }
    }

    private List<Traffic> directed(List<LabelledTraffic> matrices, Invocation call) {
        List<Traffic> written = matrices.stream().map(LabelledTraffic::traffic).toList();
        if (written.stream().allMatch(matrix -> matrix.total() == 0)) {
            throw new BadInputException(
                    files.get(0) + ": no demand joins two nodes with a volume above 0; give other traffic");
        }
        int size = written.get(0).size();
        if ((long) written.size() * size * size > MOST_CELLS) {
            throw new BadInputException(files.get(0) + ": " + written.size() + " x " + size + " x " + size
                    + " volumes are more than the " + MOST_CELLS + " that groom takes; give fewer matrices or nodes");
        }
        Inputs inputs = call.inputs();
        if (!bidirectional) {
            inputs.demands(PeakPlanning.peaks(written)).directed(false, call::note);
            return written;
        }
        return written.stream()
                .map(matrix -> inputs.demands(matrix).directed(true, call::note))
                .map(Volumes::toTraffic)
                .toList();
    }
}
