package org.waveplan.console.input;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.waveplan.api.format.Format;
import org.waveplan.engine.result.ResultFiles;
import org.waveplan.io.graph.DotFormat;
import org.waveplan.io.graph.GmlFormat;
import org.waveplan.io.graph.GraphMlFormat;
import org.waveplan.io.graph.NodeLinkFormat;
import org.waveplan.io.planning.GnpyFormat;
import org.waveplan.io.planning.TotemFormat;
import org.waveplan.io.planning.TrfFormat;
import org.waveplan.io.table.TableFormat;
import org.waveplan.model.BadInputException;
import picocli.CommandLine;

/** Inputs over the built-in formats that these tests use. */
final class BuiltInFormats {
    static final ResultFiles NO_RESULTS = new ResultFiles(kind -> {
        throw new BadInputException("no problem is installed");
    });

    private BuiltInFormats() {}

    static FileInputs inputs(Consumer<String> notes, String... options) {
        Map<String, Format> formats = new LinkedHashMap<>();
        formats.put("graphml", new GraphMlFormat());
        formats.put("dot", new DotFormat());
        formats.put("gml", new GmlFormat());
        formats.put("gnpy", new GnpyFormat());
        formats.put("totem", new TotemFormat());
        formats.put("trf", new TrfFormat());
        formats.put("node-link", new NodeLinkFormat());
        formats.put("table", new TableFormat());
        ReadOptions reading = new ReadOptions();
        return new FileInputs(
                formats,
                NO_RESULTS,
                options.length == 0 ? reading : CommandLine.populateCommand(reading, options),
                notes);
    }
}
