package org.waveplan.solver.tabu.start;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.waveplan.model.topology.Topology;
import org.waveplan.search.topology.PartialTopology;

/**
 * The paper's connectivity problem: P links out of and into each node, with the greatest total weight. Links are added
 * along shortest augmenting paths, which is optimal and takes O(N³P) time at worst. Vertices 0 to N - 1 are the nodes'
 * transmitting sides and N to 2N - 1 their receiving sides.
 */
public final class LinearAssignment {
    private final int size;
    private final int degree;
    private final double[] weights;
    private final boolean[] linked;
    private final int[] linksIn;
    private final double[] potential;
    private final double[] distance;
    private final int[] previous;
    private final boolean[] settled;

    private LinearAssignment(int size, int degree, double[] weights) {
        this.size = size;
        this.degree = degree;
        this.weights = weights;
        this.linked = new boolean[size * size];
        this.linksIn = new int[size];
        this.potential = new double[2 * size];
        this.distance = new double[2 * size];
        this.previous = new int[2 * size];
        this.settled = new boolean[2 * size];
        Arrays.fill(potential, 0, size, Arrays.stream(weights).max().orElseThrow());
    }

    /**
     * Returns the heaviest topology, which may be disconnected. If it is stopped, the missing links are random.
     *
     * @param weights that of the link from i to j stands at {@code i * size + j}
     */
    public static Topology heaviest(int size, int degree, double[] weights, BooleanSupplier stopped) {
        LinearAssignment assignment = new LinearAssignment(size, degree, weights);
        for (int link = 0; link < size * degree && !stopped.getAsBoolean(); link++) {
            assignment.addLinkFrom(link % size);
        }
        PartialTopology links = new PartialTopology(size, degree);
        for (int cell = 0; cell < size * size; cell++) {
            if (assignment.linked[cell]) {
                links.add(cell / size, cell % size);
            }
        }
        return links.complete(new SplittableRandom(0));
    }

    private void addLinkFrom(int source) {
        Arrays.fill(distance, Double.POSITIVE_INFINITY);
        Arrays.fill(settled, false);
        distance[source] = 0;
        int end = source;
        while (end < size || linksIn[end - size] == degree) {
            boundExactly(end);
            end = nearestUnsettled();
        }
        for (int vertex = 0; vertex < potential.length; vertex++) {
            potential[vertex] += Math.min(distance[vertex], distance[end]);
        }
        linksIn[end - size]++;
        for (int vertex = end; vertex != source; vertex = previous[vertex]) {
            linked[cell(previous[vertex], vertex)] = vertex >= size;
        }
    }

    /** A path leaves a transmitting side by a link that it adds, and a receiving side by one that it takes away. */
    private void boundExactly(int vertex) {
        settled[vertex] = true;
        boolean adding = vertex < size;
        for (int node = 0; node < size; node++) {
            int next = adding ? size + node : node;
            int cell = cell(vertex, next);
            if (linked[cell] != adding && !settled[next] && Math.abs(vertex - next) != size) {
                double cost = adding ? -weights[cell] : weights[cell];
                double through = distance[vertex] + cost + potential[vertex] - potential[next];
                if (through < distance[next]) {
                    distance[next] = through;
                    previous[next] = vertex;
                }
            }
        }
    }

    private int nearestUnsettled() {
        int nearest = -1;
        for (int vertex = 0; vertex < distance.length; vertex++) {
            if (!settled[vertex] && (nearest < 0 || distance[vertex] < distance[nearest])) {
                nearest = vertex;
            }
        }
        return nearest;
    }

    private int cell(int oneSide, int otherSide) {
        return Math.min(oneSide, otherSide) * size + Math.max(oneSide, otherSide) - size;
    }
}
