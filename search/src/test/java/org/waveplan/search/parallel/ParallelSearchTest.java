package org.waveplan.search.parallel;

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

class ParallelSearchTest {
    private static final Topology RING = Topology.of(1, new int[] {1, 2, 0});

    @Test
    void whatAThreadSeesDoesNotDependOnWhichThreadIsSlow() {
        List<Double> seen = scoresSeenWithSlowThread(0);
        assertEquals(500, seen.size());
        assertEquals(seen, scoresSeenWithSlowThread(1));
    }

    @Test
    void aFailingThreadReleasesTheOthers() {
        try (ParallelSearch<Topology> threads = new ParallelSearch<>(run(Long.MAX_VALUE))) {
            assertThrows(
                    IllegalStateException.class,
                    () -> threads.each(thread -> {
                        while (thread.goOn()) {
                            thread.effort().add(ParallelSearch.STEP);
                            if (thread.index() == 1) {
                                throw new IllegalStateException("broken");
                            }
                        }
                    }));
        }
    }

    private static List<Double> scoresSeenWithSlowThread(int slow) {
        List<Double> seen = new ArrayList<>();
        try (ParallelSearch<Topology> threads = new ParallelSearch<>(run(1000))) {
            threads.each(thread -> {
                for (int step = 1; thread.goOn(); step++) {
                    LockSupport.parkNanos(thread.index() == slow ? 20_000 : 0);
                    thread.effort().add(ParallelSearch.STEP);
                    thread.offer(RING, thread.random().nextDouble(1, 2) / step);
                    if (thread.index() == 0) {
                        seen.add(thread.bestScore());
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
