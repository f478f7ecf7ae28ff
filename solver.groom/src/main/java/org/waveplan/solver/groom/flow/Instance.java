package org.waveplan.solver.groom.flow;

import java.util.List;
import java.util.stream.IntStream;
import org.waveplan.model.groom.GroomProblem;
import org.waveplan.model.groom.Trunk;
import org.waveplan.search.graph.Digraph;

/**
 * A problem in arrays, with volumes in lightpaths. Immutable.
 *
 * <p>An <em>arc</em> is an ordered pair of nodes, {@code from * size + to}, and has a load. A <em>link</em> is an arc at
 * which lightpaths are counted: where they are duplex, the one from the lower node. Symmetric traffic on duplex
 * lightpaths can return the way it came, so such an instance is <em>folded</em>: it keeps only the demands and the arcs
 * from the lower node.
 */
public final class Instance {
    /** The share by which a load may exceed its lightpaths through rounding. */
    static final double ROUNDING = 1e-9;

    public final GroomProblem problem;
    public final int size;
    public final int arcs;
    public final boolean duplex;
    public final boolean folded;

    /** How many arcs share the lightpaths of a link: 1 or 2. */
    public final int directions;

    public final List<Demands> matrices;

    /** How many lightpaths in place may be taken down. */
    public final int maxChanges;

    private final int[] inPlace;

    public Instance(GroomProblem problem) {
        this.problem = problem;
        size = problem.size();
        arcs = size * size;
        duplex = problem.duplex();
        folded = duplex && problem.matrices().stream().allMatch(Demands::isSymmetric);
        directions = duplex && !folded ? 2 : 1;
        matrices = problem.matrices().stream()
                .map(matrix -> new Demands(matrix, problem.capacity(), folded))
                .toList();
        maxChanges = problem.maxChanges().orElse(Integer.MAX_VALUE);
        inPlace = problem.counts(problem.inPlace());
    }

    /** Returns the lightpaths that a load fills. */
    public static int lightpathsFor(double load) {
        return (int) Math.ceil(load * (1 - ROUNDING));
    }

    public int tail(int arc) {
        return arc / size;
    }

    public int head(int arc) {
        return arc % size;
    }

    /** Returns the arc that bears the load from one node to another. */
    public int arc(int from, int to) {
        return folded ? Math.min(from, to) * size + Math.max(from, to) : from * size + to;
    }

    /** Returns a link's own arc for direction 0, and the arc back for direction 1. */
    public int arcOf(int link, int direction) {
        return direction == 0 ? link : head(link) * size + tail(link);
    }

    public int link(int from, int to) {
        return duplex ? Math.min(from, to) * size + Math.max(from, to) : from * size + to;
    }

    public int linkOf(int arc) {
        return link(tail(arc), head(arc));
    }

    /** Returns the links that may have lightpaths, in ascending order. */
    public int[] allowedLinks() {
        return IntStream.range(0, arcs)
                .filter(arc -> linkOf(arc) == arc && problem.allows(tail(arc), head(arc)))
                .toArray();
    }

    /** Returns the graph of the allowed ordered pairs, whose arcs have the numbers {@code from * size + to}. */
    public Digraph allowedGraph() {
        return Digraph.of(
                        size,
                        IntStream.range(0, arcs).map(this::tail).toArray(),
                        IntStream.range(0, arcs).map(this::head).toArray())
                .keeping(arc -> problem.allows(tail(arc), head(arc)));
    }

    /** Returns the number of demands in all matrices. */
    public long demands() {
        return matrices.stream().mapToLong(matrix -> matrix.count).sum();
    }

    /** Returns the largest demand between the ends of each link, in any matrix and direction. */
    public double[] peaks() {
        double[] peaks = new double[arcs];
        for (Demands demands : matrices) {
            for (int demand = 0; demand < demands.count; demand++) {
                int link = link(demands.source(demand), demands.target(demand));
                peaks[link] = Math.max(peaks[link], demands.volume(demand));
            }
        }
        return peaks;
    }

    public int inPlace(int link) {
        return inPlace[link];
    }

    /** Returns how many lightpaths in place are not allowed, and so must be taken down. */
    public int forcedChanges() {
        return problem.inPlace().stream()
                .filter(trunk -> !problem.allows(trunk.from(), trunk.to()))
                .mapToInt(Trunk::count)
                .sum();
    }

    /** Returns the lightpaths that must leave each node, or those that must enter it. */
    public int[] leastDegrees(boolean leaving) {
        int[] degrees = new int[size];
        for (Demands demands : matrices) {
            double[] sent = new double[size];
            double[] received = folded ? sent : new double[size];
            for (int demand = 0; demand < demands.count; demand++) {
                sent[demands.source(demand)] += demands.volume(demand);
                received[demands.target(demand)] += demands.volume(demand);
            }
            for (int node = 0; node < size; node++) {
                double volume = Math.max(leaving || duplex ? sent[node] : 0, !leaving || duplex ? received[node] : 0);
                degrees[node] = Math.max(degrees[node], lightpathsFor(volume));
            }
        }
        return degrees;
    }
}
