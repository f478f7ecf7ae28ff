package org.waveplan.console.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.waveplan.api.format.Format;
import org.waveplan.api.format.Format.Match;
import org.waveplan.api.format.Need;
import org.waveplan.api.format.Source;
import org.waveplan.model.BadInputException;
import org.waveplan.model.Link;
import org.waveplan.model.Nodes;
import org.waveplan.model.Traffic;
import org.waveplan.model.backbone.OxcPair;
import org.waveplan.result.Result;
import org.waveplan.result.ResultFiles;

/**
 * Reads what one command needs from files of any installed format. Every method refuses an unusable file with a
 * {@link BadInputException} that names it. Not thread-safe.
 */
public final class Inputs {
    private final Map<String, Format> formats;
    private final Map<String, String> options;
    private final Consumer<String> notes;
    private final Set<String> noted = new HashSet<>();

    /** A pipe can be read only once, and a command may ask several things of it. */
    private final Map<Path, byte[]> loaded = new HashMap<>();

    /** Takes the formats by name, the preferred one first. */
    public Inputs(Map<String, Format> formats, ReadOptions options, Consumer<String> notes) {
        this.formats = new LinkedHashMap<>(formats);
        this.options = options.given();
        this.notes = notes;
    }

    /** Reads a traffic matrix on the file's own nodes. */
    public Traffic traffic(Path path) {
        InputFile file = withDemands(path, false);
        return toTraffic(file, file.volumes());
    }

    /** Reads a traffic matrix on another file's nodes. */
    public Traffic traffic(Path path, Nodes onto) {
        InputFile file = withDemands(path, false);
        return toTraffic(file, file.volumesOn(onto));
    }

    /** Reads demands on the file's own nodes. Those of a topology result are its links, each of volume 1. */
    public Volumes demands(Path path) {
        return withDemands(path, true).volumes();
    }

    /** Reads demands on another file's nodes. Those of a topology result are its links, each of volume 1. */
    public Volumes demands(Path path, Nodes onto) {
        return withDemands(path, true).volumesOn(onto);
    }

    /** Reads a fibre network. */
    public NetworkFile network(Path path) {
        return new NetworkFile(withEdges(path, Need.NETWORK));
    }

    /** Reads logical links on another file's nodes. A row of an edge list is one link, directed as written. */
    public List<Link> links(Path path, Nodes onto) {
        return withEdges(path, Need.LINKS).linksOn(onto);
    }

    /** Reads the two cross-connects, numbered from 0, of each of these routers. */
    public List<OxcPair> homes(Path path, Nodes routers) {
        InputFile file = read(path, Need.HOMES);
        int[] indexes = file.indexesIn(routers);
        OxcPair[] homes = new OxcPair[routers.size()];
        for (int node = 0; node < indexes.length; node++) {
            homes[indexes[node]] = file.contents().homes(node).orElse(null);
        }
        List<String> homeless = IntStream.range(0, homes.length)
                .filter(router -> homes[router] == null)
                .mapToObj(routers::name)
                .toList();
        if (!homeless.isEmpty()) {
            throw file.refusal("it gives no homes for " + Wording.some(homeless)
                    + "; each router needs a row with its name and the numbers of two OXCs");
        }
        return new ArrayList<>(Arrays.asList(homes));
    }

    /** Says whether a file is one of Waveplan's results. */
    public boolean isResult(Path path) {
        // Looking at the first character spares a table the start of the JSON parser.
        return naming(path, () -> source(path, Need.ANYTHING).head().startsWith("{")) && ResultFiles.isResult(path);
    }

    private static Traffic toTraffic(InputFile file, Volumes volumes) {
        Traffic traffic = volumes.toTraffic();
        int repeats = volumes.repeats();
        if (repeats > 0) {
            file.note("added up the volumes of repeated pairs, in " + Wording.count(repeats, "demand"));
        }
        return traffic;
    }

    private InputFile withDemands(Path path, boolean lightpaths) {
        InputFile file = read(path, Need.DEMANDS, lightpaths);
        if (file.contents().demandCount() == 0 && !file.contents().edges().isEmpty()) {
            throw file.refusal("it holds a network but no demands; give a traffic matrix or a demand list");
        }
        return file;
    }

    private InputFile withEdges(Path path, Need need) {
        InputFile file = read(path, need);
        if (file.contents().edges().isEmpty()) {
            throw file.refusal("it holds " + (file.contents().demandCount() > 0 ? "demands but " : "")
                    + "no links; give a network, such as an edge list or a graph file");
        }
        return file;
    }

    InputFile read(Path path, Need need) {
        return read(path, need, false);
    }

    private InputFile read(Path path, Need need, boolean lightpaths) {
        if (isResult(path)) {
            Result<?> result = ResultFiles.read(path);
            return new InputFile(
                    path.toString(),
                    "result",
                    ResultContents.of(result, need, lightpaths),
                    Optional.of(result),
                    source(path, need)::note);
        }
        return naming(path, () -> {
            Source source = source(path, need);
            String name = formatOf(source);
            Format format = Optional.ofNullable(formats.get(name)).orElseThrow();
            InputFile file = new InputFile(path.toString(), name, format.read(source), Optional.empty(), source::note);
            if (file.contents().nodes().size() == 0) {
                throw new BadInputException("read as " + name + ", it has no nodes; check that this is the right file");
            }
            return file;
        });
    }

    private Source source(Path path, Need need) {
        return new Source(loaded.computeIfAbsent(path, FileBytes::load), need, options, message -> {
            String note = path.getFileName() + ": " + message;
            if (noted.add(note)) {
                notes.accept(note);
            }
        });
    }

    private String formatOf(Source source) {
        String wanted = options.get("format");
        if (wanted != null && !formats.containsKey(wanted)) {
            throw new BadInputException("there is no format '" + wanted + "'; choose from " + formatNames());
        }
        String best = null;
        Match bestMatch = Match.NONE;
        for (Map.Entry<String, Format> format : formats.entrySet()) {
            Match match = format.getValue().recognise(source);
            if (match != Match.NONE && format.getKey().equals(wanted)) {
                return format.getKey();
            }
            if (match.compareTo(bestMatch) > 0) {
                best = format.getKey();
                bestMatch = match;
            }
        }
        // --format must leave alone a command's other file, which bears another format's marks.
        if (wanted != null && bestMatch != Match.CERTAIN) {
            return wanted;
        }
        if (best == null) {
            throw new BadInputException("its content is in none of the installed formats (" + formatNames()
                    + "); save it as CSV or xlsx, or name its format with --format");
        }
        return best;
    }

    private String formatNames() {
        return String.join(", ", formats.keySet().stream().sorted().toList());
    }

    private static <T> T naming(Path path, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (BadInputException e) {
            throw new BadInputException(path + ": " + e.getMessage(), e);
        } catch (OutOfMemoryError e) {
            // What the reader had built is garbage by now, so the program can go on.
            throw new BadInputException(
                    path
                            + ": it does not fit in memory; if it is the right file, allow more, as with WAVEPLAN_OPTS=-Xmx8g",
                    e);
        }
    }
}
