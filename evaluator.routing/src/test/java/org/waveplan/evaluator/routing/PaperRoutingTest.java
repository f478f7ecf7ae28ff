package org.waveplan.evaluator.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.waveplan.model.Nodes;
import org.waveplan.model.Traffic;
import org.waveplan.model.topology.Topology;
import org.waveplan.model.topology.TopologyProblem;

class PaperRoutingTest {
    /** A square with links both ways, so that opposite corners have two shortest paths. */
    private static final Topology SQUARE = Topology.of(2, new int[] {1, 3, 0, 2, 1, 3, 0, 2});

    private static TopologyProblem fromCorner(double toNext, double toOpposite) {
        double[] volumes = new double[16];
        volumes[1] = toNext;
        volumes[2] = toOpposite;
        return new TopologyProblem(new Traffic(Nodes.numbered(4), volumes), 2);
    }

    @Example
    void minHopPrefersTheLeastUsedPath() {
        assertThat(new MinHopEvaluator().score(fromCorner(5, 3), SQUARE)).isEqualTo(5);
    }

    @Example
    void flowDeviationSplitsADemandThatMinHopCannot() {
        assertThat(new MinHopEvaluator().score(fromCorner(0, 8), SQUARE)).isEqualTo(8);
        assertThat(new FlowDeviationEvaluator().score(fromCorner(0, 8), SQUARE)).isCloseTo(4, within(1e-3));
    }

    @Property(tries = 100, seed = "1")
    void fibonacciSearchFindsTheBottomOfAValley(@ForAll @DoubleRange(min = 0, max = 1) double bottom) {
        assertThat(FibonacciSearch.minimumOf(point -> Math.max(point - bottom, 3 * (bottom - point))))
                .isCloseTo(bottom, within(1.001 / FibonacciSearch.PARTS));
    }
}
