package org.waveplan.search.topology.proof;

import java.util.stream.IntStream;
import org.waveplan.model.topology.TopologyProblem;
import org.waveplan.search.Ordering;
import org.waveplan.search.parallel.Effort;

/**
 * A hop bound on every completion of a topology in which only the first nodes have their links. Within k hops a source
 * reaches what the fixed links reach, and at most a full tree behind each open node; those trees are given the heaviest
 * of the remaining targets that any completion could reach.
 */
final class PartialBound {
    static final int MOST_NODES = Long.SIZE;

    /** What a node reaches within some number of hops: for certain, at best, and how many more than for certain. */
    private static final class Reach {
        final long[] certain = new long[MOST_NODES];
        final long[] possible = new long[MOST_NODES];
        final int[] extra = new int[MOST_NODES];
    }

    private final int size;
    private final int degree;
    private final double[] traffic;
    private final double totalTraffic;
    private final int[] heaviestFirst;
    private final Reach evenLevel;
    private final Reach oddLevel;
    private final Effort effort;

    PartialBound(TopologyProblem problem, Effort effort) {
        this.size = problem.size();
        this.degree = problem.degree();
        this.traffic = problem.traffic().toArray();
        this.totalTraffic = problem.traffic().total();
        this.heaviestFirst = IntStream.range(0, size)
                .flatMap(source -> Ordering.descending(
                        IntStream.range(0, size), target -> problem.traffic().volume(source, target)))
                .toArray();
        this.evenLevel = new Reach();
        this.oddLevel = new Reach();
        this.effort = effort;
    }

    /** Returns the bound, or a smaller value above the cutoff, given the heads of the nodes below {@code fixed}. */
    double of(int[] heads, int[] linksIn, int fixed, double cutoff) {
        Reach reach = evenLevel;
        Reach next = oddLevel;
        for (int node = 0; node < size; node++) {
            reach.certain[node] = 1L << node;
            reach.possible[node] = 1L << node;
            reach.extra[node] = 0;
        }
        double carried = totalTraffic;
        for (int hops = 1, tree = degree; hops < size && carried / heads.length <= cutoff; hops++) {
            long behindOpenNode = 0;
            for (int node = 0; node < size; node++) {
                behindOpenNode |= linksIn[node] < degree ? reach.possible[node] : 0;
            }
            double beyond = 0;
            for (int node = 0; node < size; node++) {
                long certain = 1L << node;
                long possible = node < fixed ? certain : certain | behindOpenNode;
                int extra = node < fixed ? 0 : tree;
                for (int link = node * degree; node < fixed && link < (node + 1) * degree; link++) {
                    certain |= reach.certain[heads[link]];
                    possible |= reach.possible[heads[link]];
                    extra += reach.extra[heads[link]];
                }
                next.certain[node] = certain;
                next.possible[node] = possible;
                next.extra[node] = Math.min(size, extra);
                beyond += leftOver(node, certain, possible, extra);
            }
            effort.add(2L * size * (size + degree));
            if (beyond == 0) {
                break;
            }
            carried += beyond;
            tree = Math.min(size, (tree + 1) * degree);
            Reach spare = reach;
            reach = next;
            next = spare;
        }
        return carried / heads.length;
    }

    private double leftOver(int source, long certain, long possible, int extra) {
        double left = 0;
        int room = extra;
        for (int rank = source * size; rank < (source + 1) * size; rank++) {
            int target = heaviestFirst[rank];
            int open = (int) (~certain >>> target) & 1;
            int taken = open & (int) (possible >>> target) & -room >>> 31;
            room -= taken;
            left += (open - taken) * traffic[source * size + target];
        }
        return left;
    }
}
