package com.example.delay;

import java.util.List;
import org.waveplan.model.topology.Topology;
import org.waveplan.model.topology.TopologyProblem;
import org.waveplan.testkit.EvaluatorContract;
import org.waveplan.testkit.Instances;
import org.waveplan.testkit.SmallTopologies;

class QueueingDelayTest implements EvaluatorContract<TopologyProblem, Topology> {
    @Override
    public QueueingDelay evaluator() {
        return new QueueingDelay();
    }

    @Override
    public TopologyProblem problem() {
        return new TopologyProblem(Instances.randomTraffic(5, 1), 2);
    }

    @Override
    public List<Topology> designs() {
        return SmallTopologies.all(5, 2);
    }
}
