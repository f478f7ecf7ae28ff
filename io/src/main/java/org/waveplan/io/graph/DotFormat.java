package org.waveplan.io.graph;

import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;
import org.waveplan.api.format.Contents;
import org.waveplan.api.format.Format;
import org.waveplan.api.format.FormatService;
import org.waveplan.api.format.Source;

/** The DOT language of Graphviz. */
@Component
@FormatService(name = "dot", description = "Graphviz DOT: nodes, edges, labels and positions.")
public final class DotFormat implements Format {
    /** The opening, at the start of a line or after a comment. */
    private static final Pattern START = Pattern.compile(
            "(?:^|\\*/)[ \\t]{0,40}(?:strict\\s++)?(?:di)?graph(?:\\s*+\"[^\"\\n]*+\"|\\s++[-\\w.\\P{ASCII}]++)?"
                    + "\\s*+(?://.*+\\s*+|/\\*[^*]*+\\*/\\s*+)?\\{",
            Pattern.MULTILINE | Pattern.CASE_INSENSITIVE);

    static boolean starts(String head) {
        return head.contains("{") && START.matcher(head).find();
    }

    @Override
    public Match recognise(Source source) {
        return starts(source.head()) ? Match.CERTAIN : Match.NONE;
    }

    @Override
    public Contents read(Source source) {
        return new DotParser(source).read();
    }
}
