package org.waveplan.problem.topology.fibre;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.waveplan.api.Run;
import org.waveplan.api.Scorer;
import org.waveplan.model.BadInputException;
import org.waveplan.model.Demand;
import org.waveplan.model.Lightpath;
import org.waveplan.model.Link;
import org.waveplan.model.Network;
import org.waveplan.model.NoDesignException;
import org.waveplan.model.NodePath;
import org.waveplan.model.Nodes;
import org.waveplan.model.Traffic;
import org.waveplan.model.rwa.Lighting;
import org.waveplan.model.rwa.RwaProblem;
import org.waveplan.model.topology.Topology;
import org.waveplan.model.topology.TopologyProblem;
import org.waveplan.testkit.TestRun;

class LightingRuleTest {
    private static final int SIZE = 5;
    private static final Nodes NODES = Nodes.named(List.of("A", "B", "C", "D", "E"));
    /** One-way, and against the order of the traffic's nodes. */
    private static final Network RING = new Network(
            Nodes.named(List.of("E", "D", "C", "B", "A")),
            IntStream.range(0, SIZE)
                    .mapToObj(node -> new Link(node, (node + 1) % SIZE))
                    .toList());

    private static TopologyProblem problem(int degree) {
        return new TopologyProblem(Traffic.uniform(NODES, 1), degree);
    }

    /** Returns the design in which every link goes this many hops along the fibre. */
    private static Topology jumping(int hops) {
        return Topology.of(
                1,
                IntStream.range(0, SIZE)
                        .map(node -> Math.floorMod(node - hops, SIZE))
                        .toArray());
    }

    /** A strategy for the ring that shares a wavelength only among lightpaths of one hop. */
    private static void lightRing(RwaProblem ring, Run<Lighting> run) {
        List<Lightpath> lightpaths = new ArrayList<>();
        for (Demand demand : ring.demands()) {
            int hops = Math.floorMod(demand.target() - demand.source(), SIZE);
            int[] nodes = IntStream.rangeClosed(0, hops)
                    .map(hop -> (demand.source() + hop) % SIZE)
                    .toArray();
            lightpaths.add(new Lightpath(NodePath.of(nodes), hops == 1 ? 0 : 1 + lightpaths.size()));
        }
        run.offer(new Lighting(lightpaths), 0);
    }

    @Test
    void designsScoreWorseTheFurtherTheyAreFromFitting() {
        LightingRule rule = new LightingRule(new FibrePlant(problem(1), RING, 2));
        Run<Topology> run = new TestRun<>(problem(1)).withRwa("ring", LightingRuleTest::lightRing);
        Scorer<Topology> scorer = rule.steer((design, cutoff) -> 7, run);

        assertThat(scorer.score(jumping(1))).isEqualTo(7);
        assertThat(scorer.score(jumping(2))).isGreaterThan(7).isLessThan(scorer.score(jumping(3)));
        assertThat(scorer.score(jumping(3))).isFinite();
        assertThat(rule.admits(jumping(2), run)).isFalse();
    }

    @Test
    void aScoredDesignIsAdmittedAfterTheStrategyHasStopped() {
        LightingRule rule = new LightingRule(new FibrePlant(problem(1), RING, 1));
        rule.steer((design, cutoff) -> 7, new TestRun<>(problem(1)).withRwa("ring", LightingRuleTest::lightRing))
                .score(jumping(1));

        assertThat(rule.admits(jumping(1), new TestRun<>(problem(1)).withRwa("stopped", (ring, run) -> {})))
                .isTrue();
        assertThat(rule.layer(jumping(1)).lighting().lightpaths().get(0).path()).isEqualTo(NodePath.of(4, 0));
    }

    @Test
    void theStartFollowsTheFibre() {
        assertThat(ShortLinks.design(problem(1), new FibrePlant(problem(1), RING, 1), 1))
                .isEqualTo(jumping(1));
    }

    @Test
    void tooFewWavelengthsAreProvenByNodeOrByHops() {
        assertThatThrownBy(new FibrePlant(problem(2), RING, 1)::requireRoom)
                .isInstanceOf(NoDesignException.class)
                .hasMessageContaining("at A have room for 1");
        assertThatThrownBy(new FibrePlant(problem(2), RING, 2)::requireRoom).hasMessageContaining("take 15 hops");
        new FibrePlant(problem(2), RING, 3).requireRoom();
    }

    @Test
    void trafficWithoutAFibrePathIsNamed() {
        Network cut = new Network(RING.nodes(), RING.links().subList(0, SIZE - 1));

        assertThatThrownBy(() -> new FibrePlant(problem(1), cut, 1))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("A -> B");
    }
}
