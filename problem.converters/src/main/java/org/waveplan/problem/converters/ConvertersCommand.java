package org.waveplan.problem.converters;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import org.waveplan.api.command.CommandService;
import org.waveplan.api.command.Invocation;
import org.waveplan.api.command.ProblemCommand;
import org.waveplan.api.input.Inputs;
import org.waveplan.api.input.NetworkFile;
import org.waveplan.api.input.NodeNames;
import org.waveplan.api.problem.Request;
import org.waveplan.api.problem.Result;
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
@Component(service = ProblemCommand.class, scope = ServiceScope.PROTOTYPE)
@CommandService(name = "converters")
@CommandLine.Command(description = "Places wavelength converters so that the fewest calls are blocked.")
public final class ConvertersCommand implements ProblemCommand {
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

    @Override
    public List<ConverterTask> tasks(Invocation call, Request request) {
        Counts counts = Counts.parse(count);
        if (wavelengths < 1) {
            throw new BadInputException("--wavelengths is " + wavelengths + "; it must be 1 or more");
        }
        Inputs inputs = call.inputs();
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
    public boolean summarise(List<Result<?, ?>> results, PrintWriter out) {
        if (results.size() > 1) {
            PlacementSummary.printCurve(results.stream().map(Placed::of).toList(), out);
        }
        return results.size() > 1;
    }

    /** Each value is a list with commas, unless it is a name as it stands, such as "Washington, DC". */
    private static List<Integer> sites(Nodes nodes, List<String> values, String option) {
        List<String> names = values.stream()
                .flatMap(value -> nodes.indexOf(value).isPresent() ? Stream.of(value) : Stream.of(value.split(",")))
                .toList();
        return Arrays.stream(NodeNames.resolve(nodes, names, option)).boxed().toList();
    }
}
