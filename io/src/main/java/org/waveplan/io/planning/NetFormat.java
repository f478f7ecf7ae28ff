package org.waveplan.io.planning;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.waveplan.api.format.Contents;
import org.waveplan.api.format.Format;
import org.waveplan.api.format.FormatService;
import org.waveplan.api.format.Source;
import org.waveplan.io.planning.NumberPairs.Line;
import org.waveplan.model.BadInputException;

/** The RWA benchmark's networks. What tells one from an edge list is a first line that counts the rest. */
@Component
@FormatService(name = "net", description = "The RWA benchmark's .net: 'nodes arcs', then one directed arc a line.")
public final class NetFormat implements Format {
    @Override
    public Match recognise(Source source) {
        List<Line> lines = NumberPairs.start(source.head());
        if (lines.size() < 2 || lines.get(0).second() < 0 || lines.get(1).second() < 0) {
            return Match.NONE;
        }
        int nodes = lines.get(0).first();
        int arcs = lines.get(0).second();
        if (lines.stream().skip(1).allMatch(arc -> Math.min(arc.first(), arc.second()) > 0)
                && lines.stream().skip(1).anyMatch(arc -> Math.max(arc.first(), arc.second()) == nodes)) {
            return Match.NONE; // Nodes from 1 make it an edge list under a line of counts.
        }
        long strays = lines.stream()
                .skip(1)
                .filter(arc -> Math.max(arc.first(), arc.second()) >= nodes)
                .count();
        // A file with a wrong count or a wrong node must be refused, and not read as an edge list.
        boolean counted = 4 * strays < lines.size() && NumberPairs.countLines(source.text()) - 1 == arcs;
        return counted || (strays == 0 && arcs >= nodes) ? Match.CERTAIN : Match.NONE;
    }

    @Override
    public Contents read(Source source) {
        Line counts = NumberPairs.counts(source.text(), List.of("nodes", "arcs"));
        Contents.Builder contents = new Contents.Builder(source::note);
        contents.numberNodes(counts.first());
        NumberPairs.read(source.text(), counts.second(), "arc", (from, to, line) -> {
            if (Math.max(from, to) >= counts.first()) {
                throw new BadInputException("line " + line + ": there is no node " + Math.max(from, to) + "; the "
                        + counts.first() + " nodes are numbered from 0");
            }
            contents.addEdge(from, to, true);
        });
        return contents.build();
    }
}
