package org.waveplan.search.topology.proof;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.waveplan.model.Nodes;
import org.waveplan.model.Traffic;
import org.waveplan.model.topology.Topology;
import org.waveplan.model.topology.TopologyProblem;
import org.waveplan.search.parallel.Effort;
import org.waveplan.search.topology.PartialTopology;
import org.waveplan.search.topology.bound.HopBound;
import org.waveplan.search.topology.rewire.Completion;
import org.waveplan.testkit.Instances;
import org.waveplan.testkit.SmallTopologies;
import org.waveplan.testkit.TopologyInstances;

class DesignTreeTest {
    @Test
    void visitsEveryTopologyOnce() {
        for (int degree = 1; degree < 6; degree++) {
            assertEquals(
                    SmallTopologies.all(6, degree), leaves(new TopologyProblem(Instances.randomTraffic(6, 1), degree)));
        }
    }

    @Test
    void skipsMostRelabellingsOfUniformTraffic() {
        assertTrue(leaves(new TopologyProblem(Traffic.uniform(Nodes.numbered(6), 1), 2))
                        .size()
                < 7570 / 10);
    }

    @Property(tries = 40, seed = "1")
    void visitsExactlyTheDesignsWithinARetuningLimit(
            @ForAll @IntRange(min = 5, max = 6) int sizeBefore,
            @ForAll @IntRange(min = 1, max = 3) int degreeBefore,
            @ForAll @IntRange(max = 6) int maxChanges,
            @ForAll long seed) {
        TopologyProblem problem = TopologyInstances.afterFailure(
                new TopologyProblem(Instances.randomTraffic(5, seed), 2),
                PartialTopology.random(sizeBefore, degreeBefore, new SplittableRandom(seed))
                        .links(),
                maxChanges);
        assertEquals(SmallTopologies.allowedBy(problem), leaves(problem));
    }

    @Property(tries = 200, seed = "2")
    void aPartialBoundIsNeverAboveTheHopBoundOfACompletion(
            @ForAll @IntRange(min = 4, max = 12) int size,
            @ForAll @IntRange(min = 1, max = 3) int degree,
            @ForAll long seed) {
        TopologyProblem problem = TopologyInstances.varied(size, degree, seed);
        int[] heads =
                Completion.of(problem, new SplittableRandom(seed)).orElseThrow().heads();
        double hops = HopBound.create(problem, new Effort()).of(heads, Double.POSITIVE_INFINITY);
        PartialBound partial = new PartialBound(problem, new Effort());
        int[] linksIn = new int[size];
        for (int link = 0; link < heads.length; link++) {
            if (link % degree == 0) {
                assertTrue(partial.of(heads, linksIn, link / degree, Double.POSITIVE_INFINITY) <= hops + 1e-9);
            }
            linksIn[heads[link]]++;
        }
        assertEquals(hops, partial.of(heads, linksIn, size, Double.POSITIVE_INFINITY), 1e-9);
    }

    private static List<Topology> leaves(TopologyProblem problem) {
        List<Topology> leaves = new ArrayList<>();
        DesignTree tree = new DesignTree(problem, new Effort());
        while (tree.advance(true)) {
            if (tree.depth() == tree.heads().length) {
                leaves.add(Topology.of(problem.degree(), tree.heads()));
            }
        }
        return leaves;
    }
}
