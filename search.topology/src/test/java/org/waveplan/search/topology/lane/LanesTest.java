package org.waveplan.search.topology.lane;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.waveplan.model.topology.Topology;
import org.waveplan.model.topology.TopologyProblem;
import org.waveplan.testkit.Instances;
import org.waveplan.testkit.TestRun;

class LanesTest {
    private static final Topology RING = Topology.of(1, new int[] {1, 2, 0});

    @Test
    void whatALaneSeesDoesNotDependOnWhichLaneIsSlow() {
        List<Double> seen = scoresSeenWithSlowLane(0);
        assertEquals(500, seen.size());
        assertEquals(seen, scoresSeenWithSlowLane(1));
    }

    @Test
    void aFailingLaneReleasesTheOthers() {
        try (Lanes<Topology> lanes = new Lanes<>(run(Long.MAX_VALUE))) {
            assertThrows(
                    IllegalStateException.class,
                    () -> lanes.each(lane -> {
                        while (lane.goOn()) {
                            lane.effort().add(Lanes.STEP);
                            if (lane.index() == 1) {
                                throw new IllegalStateException("broken");
                            }
                        }
                    }));
        }
    }

    private static List<Double> scoresSeenWithSlowLane(int slow) {
        List<Double> seen = new ArrayList<>();
        try (Lanes<Topology> lanes = new Lanes<>(run(1000))) {
            lanes.each(lane -> {
                for (int step = 1; lane.goOn(); step++) {
                    LockSupport.parkNanos(lane.index() == slow ? 20_000 : 0);
                    lane.effort().add(Lanes.STEP);
                    lane.offer(RING, lane.random().nextDouble(1, 2) / step);
                    if (lane.index() == 0) {
                        seen.add(lane.bestScore());
                    }
                }
            });
        }
        return seen;
    }

    private static TestRun<TopologyProblem, Topology> run(long steps) {
        return new TestRun<>(new TopologyProblem(Instances.randomTraffic(3, 1), 1))
                .withSteps(steps)
                .withThreads(2);
    }
}
