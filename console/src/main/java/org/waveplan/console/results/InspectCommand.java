package org.waveplan.console.results;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import org.waveplan.api.command.Command;
import org.waveplan.api.command.CommandService;
import org.waveplan.api.problem.Result;
import org.waveplan.api.report.TextTable;
import org.waveplan.console.command.Call;
import org.waveplan.console.command.ExitCode;
import org.waveplan.console.command.PlatformCommand;
import org.waveplan.console.export.ExportData;
import org.waveplan.console.export.Target;
import org.waveplan.console.input.FileInputs;
import org.waveplan.console.input.FileNetwork;
import org.waveplan.console.input.InputFile;
import org.waveplan.console.input.Inspection;
import org.waveplan.console.output.OutputFile;
import org.waveplan.model.BadInputException;
import org.waveplan.model.FibreMap;
import org.waveplan.model.Problem;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Says what was read from a file, and converts it. */
@Component(service = Command.class, scope = ServiceScope.PROTOTYPE)
@CommandService(name = "inspect", readsInputs = true)
@CommandLine.Command(description = "Says what was read from a file; with --out, converts a network or a result.")
public final class InspectCommand implements PlatformCommand {
    @Parameters(paramLabel = "FILE", description = "A network, traffic or result file of any format.")
    private Path path;

    @Option(names = "--out", paramLabel = "FILE", description = "Write it as .csv, .graphml, .dot or node-link .json.")
    private @Nullable Path out;

    @Option(
            names = "--part",
            paramLabel = "PART",
            description = "What to write: links, matrix, demands, nodes, or a part that a result offers.")
    private @Nullable String part;

    @Override
    public int run(Call call) {
        Path input = call.resolve(path);
        Optional<Target> target = Optional.ofNullable(out).map(Target::of);
        Optional<OutputFile> output = Optional.ofNullable(out).map(call::output);
        if (part != null && out == null) {
            throw new BadInputException("--part says what to write; give --out FILE.csv with it");
        }
        // The notes are part of the answer here, so they go to stdout, unless they can only explain a refusal.
        List<String> notes = new ArrayList<>();
        TextTable table;
        try {
            FileInputs inputs = call.inputs(notes::add);
            InputFile file = inputs.anything(input);
            FileNetwork network = inputs.network(file);
            // The links of a result may be logical ones, to which a great circle means nothing.
            FibreMap fibres = file.result().isPresent() ? network.statedFibres() : network.fibres();
            table = Inspection.describe(file, fibres);
            inputs.noteUnusedOptions();
            if (output.isPresent()) {
                ExportData export =
                        new ExportData(inputs.oneMatrix(file).contents(), Optional.ofNullable(part), notes::add);
                file.result().ifPresent(result -> addDesign(result, export, call));
                export.addLengths(network.edgeLengths(fibres));
                output.get().write(stream -> target.orElseThrow().write(export, stream));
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

    private static <P extends Problem<D>, D> void addDesign(Result<P, D> result, ExportData export, Call call) {
        export.assumeDegrees();
        call.results().kinds().of(result.problem()).export(result, export);
    }
}
