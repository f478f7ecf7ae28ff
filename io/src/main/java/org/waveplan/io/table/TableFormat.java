package org.waveplan.io.table;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.waveplan.api.format.Contents;
import org.waveplan.api.format.Format;
import org.waveplan.api.format.FormatService;
import org.waveplan.api.format.Source;
import org.waveplan.io.table.Layout.Shape;
import org.waveplan.io.table.text.NetworkxEdges;
import org.waveplan.io.table.text.Splitter;

/** Text tables. Any text might be one, so the low ranking lets every other format go first. */
@Component(property = "service.ranking:Integer=-100")
@FormatService(
        name = "table",
        description = "CSV, TSV or text in columns: a matrix or a series, a demand list, an edge list or a site list.")
public final class TableFormat implements Format {
    @Override
    public Match recognise(Source source) {
        String head = source.head();
        boolean other = source.isBinary() || head.startsWith("{") || head.startsWith("<") || head.startsWith("//");
        return other ? Match.NONE : Match.POSSIBLE;
    }

    @Override
    public Contents read(Source source) {
        return NetworkxEdges.split(source)
                .map(grid -> new Layout(grid, Shape.GRAPH, true, List.of("")))
                .orElseGet(() -> Layout.of(Splitter.split(source), "", source))
                .read(source);
    }
}
