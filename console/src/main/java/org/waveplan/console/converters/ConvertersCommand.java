package org.waveplan.console.converters;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import org.waveplan.api.input.Inputs;
import org.waveplan.api.input.NetworkFile;
import org.waveplan.api.input.NodeNames;
import org.waveplan.console.command.Command;
import org.waveplan.console.command.CommandName;
import org.waveplan.console.command.Invocation;
import org.waveplan.console.input.ReadOptions;
import org.waveplan.console.job.Outcome;
import org.waveplan.console.job.Request;
import org.waveplan.console.solve.SolvingCommand;
import org.waveplan.model.BadInputException;
import org.waveplan.model.Network;
import org.waveplan.model.Nodes;
import org.waveplan.model.Traffic;
import org.waveplan.model.converters.ConverterProblem;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Poses one converter problem for each number of converters that the user asks for. */
@Component(service = Command.class, scope = ServiceScope.PROTOTYPE)
@CommandName("converters")
@CommandLine.Command(description = "Places wavelength converters so that the fewest calls are blocked.")
public final class ConvertersCommand extends SolvingCommand {
    @Parameters(paramLabel = "NETWORK", description = "A fibre network, or a list of sites with their coordinates.")
    private Path file = Path.of("");

    @Option(
            names = "--count",
            paramLabel = "K",
            required = true,
            order = 1,
            description = "The number of converters, or a range such as 0..10 for one result and budget each.")
    private String count = "";

    @Option(
            names = "--wavelengths",
            paramLabel = "F",
            required = true,
            order = 2,
            description = "Wavelengths on a link.")
    private int wavelengths;

    @Option(
            names = "--candidates",
            paramLabel = "SITE,...",
            order = 20,
            description = "The sites that may get a converter (default: all).")
    private List<String> candidates = new ArrayList<>();

    @Option(
            names = "--fixed",
            paramLabel = "SITE,...",
            order = 21,
            description = "The sites that have one already. They count among the K.")
    private List<String> fixed = new ArrayList<>();

    @Mixin
    private LoadOptions load = new LoadOptions();

    @Mixin
    private ReadOptions reading = new ReadOptions();

    @Override
    protected List<ConverterTask> tasks(Invocation call, Request request) {
        Counts counts = Counts.parse(count);
        if (wavelengths < 1) {
            throw new BadInputException("--wavelengths is " + wavelengths + "; it must be 1 or more");
        }
        Inputs inputs = call.inputs(reading);
        NetworkFile networkFile = inputs.network(call.resolve(file));
        Network network = networkFile.merged();
        Traffic traffic = load.traffic(networkFile, inputs, call);
        List<Integer> equipped = sites(network.nodes(), fixed, "--fixed");
        List<Integer> allowed = candidates.isEmpty()
                ? IntStream.range(0, network.size()).boxed().toList()
                : sites(network.nodes(), candidates, "--candidates");
        ConverterProblem largest;
        try {
            largest = new ConverterProblem(network, traffic, wavelengths, counts.last(), allowed, equipped);
        } catch (BadInputException unusable) {
            throw new BadInputException(file + ": " + unusable.getMessage(), unusable);
        }
        int first = Math.max(counts.first(), largest.fixed().size());
        if (first > counts.first()) {
            call.note("the fixed sites count among the converters, so the curve starts at " + first);
        }
        return IntStream.rangeClosed(first, counts.last())
                .mapToObj(converters -> new ConverterTask(largest.withCount(converters)))
                .toList();
    }

    @Override
    protected void summarise(List<Outcome<?>> outcomes, PrintWriter out) {
        if (outcomes.size() == 1) {
            super.summarise(outcomes, out);
        } else {
            PlacementSummary.printCurve(
                    outcomes.stream()
                            .map(outcome -> Placed.of(outcome.result()))
                            .toList(),
                    out);
        }
    }

    /** Each value is a list with commas, unless it is a name as it stands, such as "Washington, DC". */
    private static List<Integer> sites(Nodes nodes, List<String> values, String option) {
        List<String> names = values.stream()
                .flatMap(value -> nodes.indexOf(value).isPresent() ? Stream.of(value) : Stream.of(value.split(",")))
                .toList();
        return Arrays.stream(NodeNames.resolve(nodes, names, option)).boxed().toList();
    }
}
