package org.waveplan.problem.topology;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.waveplan.api.problem.Result;
import org.waveplan.model.BadInputException;
import org.waveplan.model.Link;
import org.waveplan.model.Nodes;
import org.waveplan.model.Traffic;
import org.waveplan.model.topology.Retuning;
import org.waveplan.model.topology.Topology;
import org.waveplan.model.topology.TopologyProblem;

class ReconfigurationTest {
    /** The ring A, B, C, D. */
    private static final Result<TopologyProblem, Topology> RING = Result.of(
            new TopologyProblem(new Traffic(Nodes.named(List.of("A", "B", "C", "D")), new double[16]), 1),
            Topology.of(1, new int[] {1, 2, 3, 0}).withRoutes(List.of()));

    private static Traffic uniform(String... names) {
        return Traffic.uniform(Nodes.named(List.of(names)), 1);
    }

    private static LinksInPlace ringFor(Traffic traffic, int degree, String... failed) {
        Outage outage = Outage.of(traffic, List.of(failed));
        return new LinksInPlace(RING, new TopologyProblem(outage.survivingTraffic(), degree), outage);
    }

    private static List<String> retunings(LinksInPlace old, Topology design) {
        StringWriter text = new StringWriter();
        old.printRetunings(design, new PrintWriter(text));
        return text.toString().lines().map(line -> line.replaceAll(" +", " ")).toList();
    }

    @Test
    void aFailedNodeTakesItsRowAndColumnWithIt() {
        Traffic traffic = new Traffic(Nodes.named(List.of("A", "B", "C")), new double[] {0, 1, 2, 3, 0, 4, 5, 6, 0});

        assertThat(Outage.of(traffic, List.of("B")).survivingTraffic())
                .isEqualTo(new Traffic(Nodes.named(List.of("A", "C")), new double[] {0, 2, 5, 0}));
    }

    @Test
    void oldLinksFollowTheirNodesNames() {
        assertThat(ringFor(uniform("D", "C", "B", "A"), 1).links())
                .containsExactly(new Link(0, 3), new Link(1, 0), new Link(2, 1), new Link(3, 2));
    }

    @Test
    void closingTheGapOfAFailedNodeIsFree() {
        LinksInPlace old = ringFor(uniform("A", "B", "C", "D"), 1, "B");
        TopologyProblem problem =
                new TopologyProblem(uniform("A", "C", "D"), 1).limitedBy(new Retuning(old.links(), 0));

        assertThat(retunings(old, old.fittedTo(problem, 1)))
                .containsExactly(
                        "Retunings: 0, and 1 free of the limit after the failure",
                        "NODE SENT TO NOW SENDS TO",
                        "A B (failed) C");
    }

    @Test
    void eachRetunedTransmitterIsListed() {
        assertThat(retunings(ringFor(uniform("A", "B", "C", "D"), 1), Topology.of(1, new int[] {2, 3, 1, 0})))
                .containsExactly("Retunings: 3", "NODE SENT TO NOW SENDS TO", "A B C", "B C D", "C D B");
    }

    @Test
    void aStartOnOtherNodesOrOfAnotherDegreeIsRefused() {
        assertThatThrownBy(() -> ringFor(uniform("A", "B", "C", "E"), 1))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("'E'");
        assertThatThrownBy(() -> ringFor(uniform("A", "B", "C"), 1)).hasMessageContaining("'D'");
        assertThatThrownBy(() -> ringFor(uniform("A", "B", "C", "D"), 2)).hasMessageContaining("degree 1");
    }
}
