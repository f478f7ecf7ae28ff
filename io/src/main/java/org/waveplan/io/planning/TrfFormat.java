package org.waveplan.io.planning;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.waveplan.api.format.Contents;
import org.waveplan.api.format.Format;
import org.waveplan.api.format.FormatService;
import org.waveplan.api.format.Source;
import org.waveplan.io.planning.NumberPairs.Line;

/** The RWA benchmark's requests, each for one lightpath. */
@Component
@FormatService(name = "trf", description = "The RWA benchmark's .trf: a count, then one request a line.")
public final class TrfFormat implements Format {
    @Override
    public Match recognise(Source source) {
        List<Line> lines = NumberPairs.start(source.head());
        if (lines.size() < 2
                || lines.get(0).second() >= 0
                || lines.get(0).first() == 0
                || lines.get(1).second() < 0) {
            return Match.NONE;
        }
        // The third line of a lower triangle has three numbers.
        return lines.size() > 2 || NumberPairs.countLines(source.head()) == 2 ? Match.CERTAIN : Match.NONE;
    }

    @Override
    public Contents read(Source source) {
        int requests = NumberPairs.counts(source.text(), List.of("requests")).first();
        Contents.Builder contents = new Contents.Builder(source::note);
        NumberPairs.read(source.text(), requests, "request", (from, to, line) -> {
            contents.numberNodes(Math.max(from, to) + 1);
            contents.addDemand(from, to, 1);
        });
        return contents.build();
    }
}
