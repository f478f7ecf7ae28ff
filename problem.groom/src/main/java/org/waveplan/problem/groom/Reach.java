package org.waveplan.problem.groom;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.waveplan.api.report.TextTable;
import org.waveplan.model.BadInputException;
import org.waveplan.model.FibreMap;
import org.waveplan.model.Link;
import org.waveplan.model.NoDesignException;
import org.waveplan.model.Nodes;
import org.waveplan.model.Traffic;
import org.waveplan.model.groom.GroomProblem;
import org.waveplan.search.graph.Digraph;
import org.waveplan.search.graph.ShortestPathTree;

/** How far a lightpath gets on a fibre network, in km. */
record Reach(Path file, FibreMap fibres, double km) {
    /** A route that is exactly as long as the reach stays within it, however its lengths add up. */
    private static final double ROUNDING_KM = 1e-6;

    private static final int MOST_NAMED = 10;

    Reach {
        for (int fibre = 0; fibre < fibres.fibreCount(); fibre++) {
            if (fibres.length(fibre).isEmpty()) {
                throw new BadInputException(
                        file + ": --reach needs the length of every fibre, and " + fibres.describe(fibre)
                                + " has none; give lengths in km, or the nodes' longitude and latitude");
            }
        }
    }

    Nodes nodes() {
        return fibres.network().nodes();
    }

    /**
     * Returns the problem with only the pairs within reach, which for duplex lightpaths must be so both ways.
     *
     * @throws NoDesignException naming the demands that no chain of such lightpaths carries
     */
    GroomProblem restrict(GroomProblem problem) {
        int size = problem.size();
        boolean[][] near = new boolean[size][size];
        ShortestPathTree tree = new ShortestPathTree(Digraph.of(fibres.network()), fibres.lengths());
        for (int from = 0; from < size; from++) {
            tree.grow(from);
            for (int rank = 1; rank < tree.settled(); rank++) {
                near[from][tree.nearest(rank)] = tree.distance(tree.nearest(rank)) <= km + ROUNDING_KM;
            }
        }
        List<Link> pairs = new ArrayList<>();
        for (int from = 0; from < size; from++) {
            for (int to = 0; to < size; to++) {
                if (near[from][to] && (!problem.duplex() || near[to][from])) {
                    pairs.add(new Link(from, to));
                }
            }
        }
        requireChains(PeakPlanning.peaks(problem.matrices()), Digraph.of(size, pairs));
        return problem.restrictedTo(pairs);
    }

    private void requireChains(Traffic traffic, Digraph allowed) {
        List<String> named = new ArrayList<>();
        long stranded = 0;
        for (int source = 0; source < traffic.size(); source++) {
            int[] hops = allowed.hopsFrom(source);
            for (int target = 0; target < traffic.size(); target++) {
                if (traffic.volume(source, target) > 0
                        && hops[target] == Digraph.UNREACHED
                        && stranded++ < MOST_NAMED) {
                    named.add(nodes().describe(source, target));
                }
            }
        }
        if (stranded > 0) {
            throw new NoDesignException(
                    "no chain of lightpaths of at most " + TextTable.figure(km) + " km carries the "
                            + (stranded == 1 ? "demand " : "demands ") + String.join(", ", named)
                            + (stranded > MOST_NAMED ? " and " + (stranded - MOST_NAMED) + " more" : "")
                            + "; raise --reach, or add fibres or sites to " + file,
                    true);
        }
    }
}
