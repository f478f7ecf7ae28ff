package org.waveplan.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.waveplan.api.format.Contents;
import org.waveplan.api.format.Format;
import org.waveplan.api.format.Need;
import org.waveplan.api.format.Source;
import org.waveplan.io.graph.DotFormat;
import org.waveplan.io.graph.GmlFormat;
import org.waveplan.io.graph.GraphMlFormat;
import org.waveplan.io.graph.NodeLinkFormat;
import org.waveplan.io.planning.GnpyFormat;
import org.waveplan.io.planning.Net2PlanFormat;
import org.waveplan.io.planning.NetFormat;
import org.waveplan.io.planning.SndlibNativeFormat;
import org.waveplan.io.planning.SndlibXmlFormat;
import org.waveplan.io.planning.TotemFormat;
import org.waveplan.io.planning.TrfFormat;
import org.waveplan.io.table.TableFormat;
import org.waveplan.io.table.WorkbookFormat;
import org.waveplan.model.BadInputException;

/** A file read by whichever built-in format recognises it best, in a form that tests can spell out. */
public record Reading(Contents contents, List<String> notes) {
    static final List<Format> FORMATS = List.of(
            new GmlFormat(),
            new GraphMlFormat(),
            new DotFormat(),
            new GnpyFormat(),
            new Net2PlanFormat(),
            new NetFormat(),
            new TrfFormat(),
            new TotemFormat(),
            new SndlibNativeFormat(),
            new SndlibXmlFormat(),
            new WorkbookFormat(),
            new NodeLinkFormat(),
            new TableFormat());

    public static Reading of(String text, Need need, String... options) {
        return of(text.getBytes(UTF_8), need, options);
    }

    /** Reads with options spelt {@code name=value}. */
    public static Reading of(byte[] bytes, Need need, String... options) {
        Map<String, String> given = new HashMap<>();
        for (String option : options) {
            given.put(option.substring(0, option.indexOf('=')), option.substring(option.indexOf('=') + 1));
        }
        List<String> notes = new ArrayList<>();
        Source source = new Source(bytes, need, given, notes::add);
        Format format = FORMATS.stream()
                .max(Comparator.comparing(each -> each.recognise(source)))
                .filter(best -> best.recognise(source) != Format.Match.NONE)
                .orElseThrow(() -> new BadInputException("no format recognises it"));
        return new Reading(format.read(source), notes);
    }

    public List<String> names() {
        return contents.nodes().names();
    }

    /** Returns the demands, sorted, as in {@code A>B=2.5 B>A=1}. */
    public String demands() {
        return IntStream.range(0, contents.demandCount())
                .mapToObj(demand -> names().get(contents.source(demand)) + ">" + names().get(contents.target(demand))
                        + "=" + Double.toString(contents.volume(demand)).replaceFirst("\\.0$", ""))
                .sorted()
                .collect(Collectors.joining(" "));
    }

    /** Returns the edges in order, as in {@code A-B B>C}. */
    public String edges() {
        return contents.edges().stream()
                .map(edge -> names().get(edge.from()) + (edge.directed() ? ">" : "-") + names().get(edge.to()))
                .collect(Collectors.joining(" "));
    }

    public String allNotes() {
        return String.join("\n", notes);
    }
}
