package com.example.climb;

import java.util.IntSummaryStatistics;
import java.util.stream.IntStream;
import org.waveplan.model.topology.Topology;
import org.waveplan.model.topology.TopologyProblem;
import org.waveplan.testkit.Instances;
import org.waveplan.testkit.SolverContract;
import org.waveplan.testkit.TestRun;

class HillClimbTest implements SolverContract<TopologyProblem, Topology> {
    @Override
    public HillClimb solver() {
        return new HillClimb();
    }

    @Override
    public TopologyProblem problem() {
        return new TopologyProblem(Instances.randomTraffic(8, 1), 2);
    }

    /** In the product an evaluator scores the designs. Here the longest path from node 0 will do. */
    @Override
    public TestRun<TopologyProblem, Topology> run() {
        return SolverContract.super
                .run()
                .withEvaluator(
                        (problem, design) -> {
                            IntSummaryStatistics hops =
                                    IntStream.of(design.hopsFrom(0)).summaryStatistics();
                            return hops.getMin() < 0 ? Double.POSITIVE_INFINITY : hops.getMax();
                        },
                        false);
    }
}
