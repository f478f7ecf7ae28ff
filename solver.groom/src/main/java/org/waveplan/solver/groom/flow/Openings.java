package org.waveplan.solver.groom.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.waveplan.model.NoDesignException;
import org.waveplan.search.graph.ShortestPathTree;

/** Designs that take no search: every demand follows one shortest chain of allowed lightpaths. */
public final class Openings {
    /** A demand of this many lightpaths is carried more cheaply on its own than twice through a hub. */
    private static final double LARGE_DEMAND = 0.5;

    // Two hops through the hub are a little longer than a large demand's own link, and shorter than any other.
    private static final double LEAST_LENGTH = 1;
    private static final double LARGE_LENGTH = 1.9;
    private static final double OTHER_LENGTH = 2.5;

    private Openings() {}

    /**
     * Returns the design in which each demand has its own lightpaths, or the fewest hops where they are out of reach.
     *
     * @throws NoDesignException if a demand has no chain, or too many lightpaths in place are out of reach
     */
    public static Plan direct(Instance instance) {
        requireFewForcedChanges(instance);
        return along(instance, arc -> LEAST_LENGTH);
    }

    /** Returns the design in which all but the large demands pass through the busiest node. */
    public static Plan star(Instance instance) {
        int[] degrees = instance.leastDegrees(true);
        int hub = IntStream.range(0, instance.size)
                .reduce(0, (best, node) -> degrees[node] > degrees[best] ? node : best);
        double[] peaks = instance.peaks();
        double otherLength = instance.problem.restricted() ? OTHER_LENGTH : Double.POSITIVE_INFINITY;
        return along(instance, arc -> {
            if (instance.tail(arc) == hub || instance.head(arc) == hub) {
                return LEAST_LENGTH;
            }
            return peaks[instance.linkOf(arc)] >= LARGE_DEMAND ? LARGE_LENGTH : otherLength;
        });
    }

    /** Returns the design that keeps to the links with these lightpaths as far as they lead. */
    public static Plan over(Instance instance, int[] counts) {
        return along(instance, arc -> counts[instance.linkOf(arc)] > 0 ? LEAST_LENGTH : instance.size);
    }

    /** Returns those of these lightpaths that are allowed, and what the routes need on other links. */
    public static Draft draft(Instance instance, int[] counts, Plan routes) {
        int[] needed = routes.counts();
        int[] laid = new int[instance.arcs];
        for (int link : instance.allowedLinks()) {
            laid[link] = counts[link] > 0 ? counts[link] : needed[link];
        }
        return new Draft(instance, laid, routes.routes());
    }

    private static Plan along(Instance instance, IntToDoubleFunction length) {
        double[] lengths = IntStream.range(0, instance.arcs).mapToDouble(length).toArray();
        ShortestPathTree tree =
                new ShortestPathTree(instance.allowedGraph().keeping(arc -> Double.isFinite(lengths[arc])), lengths);
        List<List<Plan.Share>> shares = new ArrayList<>();
        instance.matrices.forEach(unused -> shares.add(new ArrayList<>()));
        for (int source = 0; source < instance.size; source++) {
            boolean grown = false;
            for (int matrix = 0; matrix < shares.size(); matrix++) {
                Demands demands = instance.matrices.get(matrix);
                for (int target = 0; target < instance.size; target++) {
                    int demand = demands.at(source * instance.size + target);
                    if (demand < 0) {
                        continue;
                    }
                    // A tree on all pairs takes N² steps, and most demands need none.
                    boolean own = lengths[source * instance.size + target] == LEAST_LENGTH
                            && instance.problem.allows(source, target);
                    if (!own && !grown) {
                        tree.grow(source);
                        grown = true;
                    }
                    int[] chain =
                            own ? new int[] {instance.arc(source, target)} : chain(instance, tree, source, target);
                    shares.get(matrix).add(new Plan.Share(demand, chain, demands.volume(demand)));
                }
            }
        }
        return new Plan(instance, shares);
    }

    private static int[] chain(Instance instance, ShortestPathTree tree, int source, int target) {
        if (tree.arcInto(target) == ShortestPathTree.NO_ARC) {
            throw new NoDesignException(
                    "no chain of lightpaths within reach carries the demand "
                            + instance.problem.nodes().describe(source, target),
                    true);
        }
        int[] chain = tree.pathTo(target);
        Arrays.setAll(chain, hop -> instance.arc(instance.tail(chain[hop]), instance.head(chain[hop])));
        return chain;
    }

    private static void requireFewForcedChanges(Instance instance) {
        if (instance.forcedChanges() > instance.maxChanges) {
            throw new NoDesignException(
                    instance.forcedChanges() + " lightpaths in place are out of reach, and only " + instance.maxChanges
                            + " may be taken down",
                    true);
        }
    }
}
