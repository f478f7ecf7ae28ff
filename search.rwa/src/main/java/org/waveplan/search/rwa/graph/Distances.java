package org.waveplan.search.rwa.graph;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** The distances to every demand's target under whole-numbered fibre lengths. Immutable. */
public final class Distances {
    /** The distance from a node that cannot reach the target. Adding two such does not overflow. */
    public static final int UNREACHABLE = Integer.MAX_VALUE / 4;

    private final DemandPairs pairs;
    private final int[][] toTarget;
    private final int[] ofPair;

    private Distances(DemandPairs pairs) {
        this.pairs = pairs;
        toTarget = new int[pairs.graph().nodes()][];
        ofPair = new int[pairs.count()];
    }

    /**
     * Grows one tree for each target, unless it is stopped first.
     *
     * @throws org.waveplan.model.BadInputException if a demand has no path
     */
    public static Optional<Distances> measure(DemandPairs pairs, double[] lengths, BooleanSupplier stopped) {
        Distances distances = new Distances(pairs);
        TargetTree tree = new TargetTree(pairs.graph(), lengths);
        for (int target = 0; target < pairs.graph().nodes(); target++) {
            if (stopped.getAsBoolean()) {
                return Optional.empty();
            }
            if (pairs.begin(target) < pairs.end(target)) {
                tree.grow(target);
                distances.copy(tree, target);
            }
        }
        return Optional.of(distances);
    }

    private void copy(TargetTree tree, int target) {
        toTarget[target] = new int[pairs.graph().transitNodes()];
        Arrays.setAll(toTarget[target], node -> (int) Math.min(UNREACHABLE, tree.distanceFrom(node)));
        for (int pair = pairs.begin(target); pair < pairs.end(target); pair++) {
            double distance = tree.distanceFrom(pairs.source(pair));
            if (distance == Double.POSITIVE_INFINITY) {
                throw pairs.graph().unreachable(pairs.example(pair));
            }
            ofPair[pair] = (int) distance;
        }
    }

    /** Returns each transit node's distance to a demand's target. The array is shared: do not change it. */
    public int[] toTarget(int target) {
        return toTarget[target];
    }

    public int ofDemand(int demand) {
        return ofPair[pairs.of(demand)];
    }
}
