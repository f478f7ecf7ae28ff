package org.waveplan.api.input;

import java.nio.file.Path;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;
import org.waveplan.model.Link;
import org.waveplan.model.Nodes;
import org.waveplan.model.Traffic;
import org.waveplan.model.backbone.OxcPair;

/**
 * Reads what one command needs from files of any installed format, under the user's reading options. What is left out
 * or assumed gets a note. Every method refuses an unusable file with a {@link org.waveplan.model.BadInputException}
 * that names it. Not thread-safe.
 */
@ProviderType
public interface Inputs {
    /** Reads a traffic matrix on the file's own nodes. Of a series, it is the one that {@code --matrix} names. */
    Traffic traffic(Path path);

    /** Reads a traffic matrix on another file's nodes. */
    Traffic traffic(Path path, Nodes onto);

    /** Reads every matrix of these files, on one list of nodes: the first file's, and any that later ones add. */
    List<LabelledTraffic> matrices(List<Path> paths);

    /** Reads every matrix of these files on another file's nodes. */
    List<LabelledTraffic> matrices(List<Path> paths, Nodes onto);

    /** Reads demands on the file's own nodes. Those of a result that designs lightpaths are these lightpaths. */
    Volumes demands(Path path);

    /** Reads demands on another file's nodes. */
    Volumes demands(Path path, Nodes onto);

    /**
     * Reads demands on another file's nodes, with {@linkplain Volumes#columns further columns}.
     *
     * @param columns those that the command understands, in lower case. The file may have any of them, and a row that
     *     fills one needs no volume. Other columns get a note.
     */
    Volumes demands(Path path, Nodes onto, List<String> columns);

    /** Returns the entries of a matrix that are above 0, as demands. */
    Volumes demands(Traffic traffic);

    /** Reads a fibre network. */
    NetworkFile network(Path path);

    /** Reads logical links on another file's nodes. A row of an edge list is one link, directed as written. */
    List<Link> links(Path path, Nodes onto);

    /** Reads the two cross-connects, numbered from 0, of each of these routers. */
    List<OxcPair> homes(Path path, Nodes routers);

    /** Reads a plain table whose columns are named in lower case. Those that neither list has get a note. */
    Table table(Path path, List<String> required, List<String> optional);

    /** Says whether a file is one of Waveplan's results. */
    boolean isResult(Path path);
}
