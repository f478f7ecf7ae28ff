package org.waveplan.model.groom;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.waveplan.model.Traffic;

/**
 * The bounds that follow from the instance alone.
 *
 * <p>Each node needs enough lightpaths for what it sends, and for what it receives. Traffic without a lightpath of its
 * own travels at least twice, or as often as the reach demands, so the lightpaths must hold that multiple of the traffic, less what they can carry directly; that is
 * most when each node spends the lightpaths that it needs on its largest demands, and the others go to the largest
 * demands left. Finally, the lightpaths must connect the nodes that exchange traffic.
 */
final class CountingBound {
    private final GroomProblem problem;
    private final int size;

    /** The fewest allowed lightpaths in a chain between each pair, or 0 if any will do or none. */
    private final int[] hops;

    CountingBound(GroomProblem problem) {
        this.problem = problem;
        this.size = problem.size();
        hops = new int[size * size];
        if (problem.restricted()) {
            BitSet[] allowed = new BitSet[size];
            Arrays.setAll(
                    allowed,
                    from -> IntStream.range(0, size)
                            .filter(to -> problem.allows(from, to))
                            .collect(BitSet::new, BitSet::set, BitSet::or));
            IntStream.range(0, size).forEach(source -> countHops(source, allowed));
        }
    }

    private void countHops(int source, BitSet[] allowed) {
        BitSet seen = new BitSet();
        seen.set(source);
        BitSet level = allowed[source];
        for (int count = 1; !level.isEmpty(); count++) {
            seen.or(level);
            BitSet next = new BitSet();
            for (int node = level.nextSetBit(0); node >= 0; node = level.nextSetBit(node + 1)) {
                hops[source * size + node] = count;
                next.or(allowed[node]);
            }
            next.andNot(seen);
            level = next;
        }
    }

    double lightpaths() {
        long directions = Math.max(directions(true), directions(false));
        long kept = problem.inPlace().stream().mapToLong(Trunk::count).sum()
                - problem.maxChanges().orElse(Integer.MAX_VALUE);
        return (double) Math.max(problem.duplex() ? (directions + 1) / 2 : directions, Math.max(kept, forest()));
    }

    /** Counts the lightpaths at their sources or at their targets, and a duplex one at both. */
    private long directions(boolean atSources) {
        long[] degrees = new long[size];
        for (Traffic matrix : problem.matrices()) {
            for (int node = 0; node < size; node++) {
                degrees[node] = Math.max(degrees[node], degree(matrix, node, atSources));
                if (problem.duplex()) {
                    degrees[node] = Math.max(degrees[node], degree(matrix, node, !atSources));
                }
            }
        }
        return problem.matrices().stream()
                .mapToLong(matrix -> twoHop(matrix, degrees, atSources))
                .max()
                .orElseThrow();
    }

    private long degree(Traffic matrix, int node, boolean sent) {
        double volume = 0;
        for (int other = 0; other < size; other++) {
            volume += sent ? matrix.volume(node, other) : matrix.volume(other, node);
        }
        return (long) Math.ceil(GroomRules.surelyFilled(problem, volume));
    }

    private long twoHop(Traffic matrix, long[] degrees, boolean atSources) {
        // The room that is missing: a lightpath brings 1, and saves a second trip for what it carries directly.
        double missing = 0;
        for (int cell = 0; cell < size * size; cell++) {
            missing +=
                    Math.max(2, hops[cell]) * GroomRules.surelyFilled(problem, matrix.volume(cell / size, cell % size));
        }
        long lightpaths = 0;
        DoubleStream.Builder unserved = DoubleStream.builder();
        double[] remainders = new double[size];
        for (int node = 0; node < size; node++) {
            long full = 0;
            for (int other = 0; other < size; other++) {
                int from = atSources ? node : other;
                int to = atSources ? other : node;
                double volume =
                        problem.allows(from, to) ? GroomRules.surelyFilled(problem, matrix.volume(from, to)) : 0;
                full += (long) volume;
                remainders[other] = volume % 1;
            }
            Arrays.sort(remainders);
            lightpaths += degrees[node];
            missing -= (double) (degrees[node] + full);
            for (int rank = 0; rank < size; rank++) {
                double remainder = remainders[size - 1 - rank];
                if (full + rank < degrees[node]) {
                    missing -= remainder;
                } else {
                    unserved.add(remainder);
                }
            }
        }
        double[] ascending = unserved.build().sorted().toArray();
        for (int next = ascending.length - 1; missing > 0; next--) {
            missing -= 1 + (next >= 0 ? ascending[next] : 0);
            lightpaths++;
        }
        return lightpaths;
    }

    /** Returns the edges of a forest that spans each group of nodes joined by demands. */
    private long forest() {
        int[] groups = IntStream.range(0, size).toArray();
        long edges = 0;
        for (Traffic matrix : problem.matrices()) {
            for (int cell = 0; cell < size * size; cell++) {
                int kept = groups[cell / size];
                int merged = groups[cell % size];
                if (kept != merged && matrix.volume(cell / size, cell % size) > 0) {
                    Arrays.setAll(groups, node -> groups[node] == merged ? kept : groups[node]);
                    edges++;
                }
            }
        }
        return edges;
    }
}
