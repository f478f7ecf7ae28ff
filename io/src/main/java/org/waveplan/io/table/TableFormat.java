package org.waveplan.io.table;

import org.osgi.service.component.annotations.Component;
import org.waveplan.api.format.Contents;
import org.waveplan.api.format.Format;
import org.waveplan.api.format.FormatService;
import org.waveplan.api.format.Source;

/** Text tables. Any text might be one, so the low ranking lets every other format go first. */
@Component(property = "service.ranking:Integer=-100")
@FormatService(
        name = "table",
        description = "CSV, TSV or text in columns: a matrix, a demand list, an edge list or a site list.")
public final class TableFormat implements Format {
    @Override
    public Match recognise(Source source) {
        String head = source.head();
        boolean other = source.isBinary() || head.startsWith("{") || head.startsWith("<") || head.startsWith("//");
        return other ? Match.NONE : Match.POSSIBLE;
    }

    @Override
    public Contents read(Source source) {
        return Layout.of(Splitter.split(source.text(), source::note), source).read(source);
    }
}
