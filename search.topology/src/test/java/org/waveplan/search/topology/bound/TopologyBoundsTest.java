package org.waveplan.search.topology.bound;

import static org.junit.jupiter.api.Assertions.assertEquals;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.waveplan.model.Nodes;
import org.waveplan.model.Traffic;
import org.waveplan.model.topology.TopologyProblem;

class TopologyBoundsTest {
    @Test
    void uniformTrafficMeetsTheMooreTree() {
        TopologyProblem problem = new TopologyProblem(Traffic.uniform(Nodes.numbered(8), 1), 2);
        assertEquals(3.5, TopologyBounds.busiestNode(problem), 1e-12);
        assertEquals((2 + 4 * 2 + 3) / 2.0, TopologyBounds.flowTree(problem), 1e-12);
        assertEquals(6.5, TopologyBounds.lowerBound(problem), 1e-12);
    }

    /** Two rings that each carry 1 on every link. A small ring's nodes reach fewer others than the degree allows. */
    @Property
    void separateRingsMeetTheBound(
            @ForAll @IntRange(min = 2, max = 8) int first, @ForAll @IntRange(min = 2, max = 8) int second) {
        int size = first + second;
        double[] volumes = new double[size * size];
        for (int source = 0; source < size; source++) {
            int ring = source < first ? first : second;
            for (int target = 0; target < size; target++) {
                if (source != target && (source < first) == (target < first)) {
                    volumes[source * size + target] = 2.0 / (ring * (ring - 1));
                }
            }
        }
        TopologyProblem problem = new TopologyProblem(new Traffic(Nodes.numbered(size), volumes), 1);
        assertEquals(1, TopologyBounds.lowerBound(problem), 1e-9);
    }

    @Test
    void unbalancedNodesRaiseTheBound() {
        // Node 0 sends 2 to each of the others, and they send 1 to all: either ring's busiest link carries 5.
        Traffic traffic = new Traffic(Nodes.numbered(3), new double[] {0, 2, 2, 1, 0, 1, 1, 1, 0});
        TopologyProblem problem = new TopologyProblem(traffic, 1);
        assertEquals(4, TopologyBounds.flowTree(problem), 1e-12);
        assertEquals(2, TopologyBounds.idleCapacity(traffic), 1e-12);
        assertEquals(14 / 3.0, TopologyBounds.lowerBound(problem), 1e-12);
    }
}
