package org.waveplan.solver.anneal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.waveplan.model.topology.TopologyProblem;
import org.waveplan.search.parallel.Effort;
import org.waveplan.search.topology.RegularFamily;
import org.waveplan.search.topology.bound.HopBound;
import org.waveplan.testkit.Instances;

class NodePlacementTest {
    @Test
    void predictsTheChangeInHopsOfEveryExchange() {
        TopologyProblem problem = new TopologyProblem(Instances.randomTraffic(12, 1), 2);
        NodePlacement placement = new NodePlacement(problem.traffic(), RegularFamily.KAUTZ.graph(12, 2));
        HopBound hops = HopBound.create(problem, new Effort());
        int diameter = 3;
        double loadPerTick = problem.traffic().total() * diameter / 0x1p29 / 24;
        SplittableRandom random = new SplittableRandom(1);
        for (int turn = 0; turn < 100; turn++) {
            int first = random.nextInt(12);
            int second = random.nextInt(12);
            double predicted =
                    hops.of(placement.heads(), Double.MAX_VALUE) + loadPerTick * placement.change(first, second);
            placement.exchange(first, second);
            assertEquals(predicted, hops.of(placement.heads(), Double.MAX_VALUE), 1e-4);
        }
    }
}
