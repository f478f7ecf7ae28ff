package org.waveplan.console.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import org.waveplan.api.format.Contents;
import org.waveplan.api.format.Edge;
import org.waveplan.api.format.Need;
import org.waveplan.console.command.Command;
import org.waveplan.console.command.CommandName;
import org.waveplan.console.command.ExitCode;
import org.waveplan.console.command.Invocation;
import org.waveplan.console.command.TextTable;
import org.waveplan.console.input.export.Export;
import org.waveplan.console.input.export.Part;
import org.waveplan.console.input.export.Target;
import org.waveplan.console.plugin.GuardedFormat;
import org.waveplan.model.BadInputException;
import org.waveplan.model.Network;
import org.waveplan.result.AtomicFiles;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Says what was read from a file, and converts it. */
@Component(service = Command.class, scope = ServiceScope.PROTOTYPE)
@CommandName("inspect")
@CommandLine.Command(description = "Says what was read from a file; with --out, converts a network or a result.")
public final class InspectCommand implements Command {
    @Parameters(paramLabel = "FILE", description = "A network, traffic or result file of any format.")
    private Path path;

    @Option(names = "--out", paramLabel = "FILE", description = "Write it as .csv, .graphml, .dot or node-link .json.")
    private @Nullable Path out;

    @Option(names = "--part", paramLabel = "PART", description = "What a CSV lists: ${COMPLETION-CANDIDATES}.")
    private @Nullable Part part;

    @Mixin
    private ReadOptions reading;

    @Override
    public int run(Invocation call) {
        Path input = call.resolve(path);
        Optional<Path> output = Optional.ofNullable(out).map(call::resolve);
        Optional<Target> target = output.map(file -> target(file, input));
        if (part != null && !target.equals(Optional.of(Target.CSV))) {
            throw new BadInputException("--part says what a CSV file lists; give --out FILE.csv with it");
        }
        // The notes are part of the answer here, so they go to stdout, unless they can only explain a refusal.
        List<String> notes = new ArrayList<>();
        TextTable table;
        try {
            InputFile file = new FileInputs(GuardedFormat.all(call.services(), call::note), reading, notes::add)
                    .read(input, Need.ANYTHING);
            table = describe(file);
            if (output.isPresent()) {
                Export export = Export.of(file.contents(), file.result(), Optional.ofNullable(part), notes::add);
                AtomicFiles.write(output.get(), stream -> target.orElseThrow().write(export, stream));
            }
        } catch (BadInputException e) {
            notes.forEach(call::note);
            throw e;
        }
        String prefix = input.getFileName() + ": ";
        notes.forEach(note -> table.row("note", note.startsWith(prefix) ? note.substring(prefix.length()) : note));
        Optional.ofNullable(out).ifPresent(file -> table.row("wrote", file));
        table.print(call.out());
        return ExitCode.DONE;
    }

    private static Target target(Path output, Path input) {
        Target target = Target.of(output);
        AtomicFiles.requireWritable(output);
        if (FileBytes.same(output, input)) {
            throw new BadInputException(output + " is the file being read; give --out another name");
        }
        return target;
    }

    private static TextTable describe(InputFile file) {
        Contents contents = file.contents();
        Network network = file.network();
        DemandList volumes = file.volumes();
        TextTable table = new TextTable().row("format", file.format());
        file.result()
                .ifPresent(result -> table.row("problem", result.problem().kind())
                        .row("objective", TextTable.figure(result.objective()) + " (" + result.status() + ")"));
        table.row(
                "nodes",
                network.size() + " ("
                        + (contents.named() ? Wording.some(network.nodes().names()) : "numbered from 0") + ")");
        table.row("links", describeLinks(contents.edges(), network));
        table.row(
                "demands",
                volumes.size() == 0
                        ? "0"
                        : volumes.size() + " (total volume " + TextTable.figure(volumes.total()) + ")");
        if (!contents.edges().isEmpty()) {
            table.row("components", new Reach(network).components());
            long parallel =
                    network.links().size() - network.links().stream().distinct().count();
            if (parallel > 0) {
                file.note(Wording.count(parallel, "fibre")
                        + " parallel to another: rwa uses each, and converters merges them");
            }
            try {
                volumes.requireReachable(network);
            } catch (BadInputException gap) {
                file.note(String.valueOf(gap.getMessage()));
            }
        }
        if (volumes.size() > 1 && volumes.oneWay()) {
            file.note(DemandList.ONE_WAY_NOTE);
        }
        return table;
    }

    private static String describeLinks(List<Edge> edges, Network network) {
        if (edges.isEmpty()) {
            return "0";
        }
        long directed = edges.stream().filter(Edge::directed).count();
        long pairs = network.links().stream()
                .map(link -> link.from() < link.to() ? link : link.reversed())
                .distinct()
                .count();
        return edges.size() + " ("
                + (directed == 0 ? "undirected" : directed == edges.size() ? "directed" : directed + " directed") + "; "
                + Wording.count(network.links().size(), "fibre") + " between " + Wording.count(pairs, "pair")
                + " of nodes)";
    }
}
