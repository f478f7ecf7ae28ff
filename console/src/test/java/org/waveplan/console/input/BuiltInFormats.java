package org.waveplan.console.input;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.waveplan.api.format.Format;
import org.waveplan.io.graph.DotFormat;
import org.waveplan.io.graph.GraphMlFormat;
import org.waveplan.io.graph.NodeLinkFormat;
import org.waveplan.io.planning.TrfFormat;
import org.waveplan.io.table.TableFormat;
import picocli.CommandLine;

/** Inputs over the formats that can also be written, and the benchmark's requests. */
final class BuiltInFormats {
    private BuiltInFormats() {}

    static FileInputs inputs(Consumer<String> notes, String... options) {
        Map<String, Format> formats = new LinkedHashMap<>();
        formats.put("graphml", new GraphMlFormat());
        formats.put("dot", new DotFormat());
        formats.put("trf", new TrfFormat());
        formats.put("node-link", new NodeLinkFormat());
        formats.put("table", new TableFormat());
        ReadOptions reading = new ReadOptions();
        return new FileInputs(
                formats, options.length == 0 ? reading : CommandLine.populateCommand(reading, options), notes);
    }
}
