package org.waveplan.io.graph;

import java.util.List;
import org.waveplan.api.format.Source;
import org.waveplan.io.syntax.Tree;

/** Finds the graph in a GML or GraphML file, which may hold several. */
final class Graphs {
    static final String GROUPS_NOTE = "groups of nodes are dissolved into their members";

    private Graphs() {}

    static Tree first(Tree root, Source source) {
        List<Tree> graphs = root.all("graph");
        if (graphs.size() > 1) {
            source.note("read the first of its " + graphs.size() + " graphs");
        }
        return root.child("graph");
    }
}
