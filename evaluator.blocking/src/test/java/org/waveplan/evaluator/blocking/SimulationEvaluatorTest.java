package org.waveplan.evaluator.blocking;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.waveplan.api.Sampler;
import org.waveplan.api.Sampler.Estimate;
import org.waveplan.model.Link;
import org.waveplan.model.Network;
import org.waveplan.model.Nodes;
import org.waveplan.model.Traffic;
import org.waveplan.model.converters.ConverterProblem;
import org.waveplan.model.converters.Placement;
import org.waveplan.testkit.Instances;
import org.waveplan.testkit.TestRun;

class SimulationEvaluatorTest {
    private static final Placement NONE = Placement.of();

    @Test
    void oneLinkAgreesWithErlangB() {
        assertCovers(erlangB(2, 3), sampler(oneLink(2, 3), 1, Map.of()).estimate(NONE));
        assertCovers(erlangB(60, 64), sampler(oneLink(60, 64), 1, Map.of()).estimate(NONE));
        assertCovers(
                erlangB(90, 96),
                sampler(oneLink(90, 96), 1, Map.of("assignment", "FIRST_FIT")).estimate(NONE));
    }

    @Test
    void aboutNineteenIntervalsInTwentyCoverTheTruth() {
        double truth = erlangB(5, 8);
        long covering = LongStream.rangeClosed(1, 300)
                .mapToObj(seed ->
                        sampler(oneLink(5, 8), seed, Map.of("calls", 10_000L)).estimate(NONE))
                .filter(estimate -> estimate.low() <= truth && truth <= estimate.high())
                .count();
        assertTrue(covering >= 273 && covering <= 296, covering + " of 300");
    }

    @Test
    void fullConversionAgreesWithTheProductFormOfALossNetwork() {
        Nodes nodes = Nodes.numbered(3);
        Network line = new Network(nodes, List.of(new Link(0, 1), new Link(1, 2)));
        Traffic traffic = new Traffic(nodes, new double[] {0, 1, 1.5, 0, 0, 0.5, 0, 0, 0});
        double carried = (weight(2, 3) + 1.5 * weight(2, 2) + 0.5 * weight(3, 2)) / weight(3, 3);
        Sampler<Placement> sampler = sampler(new ConverterProblem(line, traffic, 3, 1), 1, Map.of("calls", 1_000_000L));
        Estimate converted = sampler.estimate(Placement.of(1));
        assertCovers(1 - carried / 3, converted);
        assertTrue(sampler.estimate(NONE).low() > converted.high());
    }

    @Test
    void firstFitBlocksLessThanRandomOnLongRoutes() {
        Estimate firstFit =
                sampler(ring(), 1, Map.of("assignment", "FIRST_FIT")).estimate(NONE);
        assertTrue(firstFit.high() < sampler(ring(), 1, Map.of()).estimate(NONE).low());
    }

    @Test
    void placementsMeetTheSameCalls() {
        Network network = Instances.ringWithChords(6, 0, 1);
        ConverterProblem oneWavelength = new ConverterProblem(network, Traffic.uniform(network.nodes(), 0.1), 1, 0);
        Sampler<Placement> sampler = sampler(oneWavelength, 1, Map.of());
        assertEquals(sampler.score(NONE), sampler.score(Placement.of(1, 4)));
        assertNotEquals(sampler.score(NONE), sampler(oneWavelength, 2, Map.of()).score(NONE));
    }

    @Test
    void aCutoffChangesOnlyScoresAboveIt() {
        Sampler<Placement> sampler = sampler(ring(), 1, Map.of());
        double score = sampler.score(NONE);
        assertTrue(sampler.score(NONE, score / 2) > score / 2);
        assertEquals(score, sampler.score(NONE, score));
    }

    @Test
    void noBlockedCallStillLeavesAnInterval() {
        Estimate estimate = sampler(oneLink(1, 40), 1, Map.of("calls", 1_000L)).estimate(NONE);
        double squaredQuantile = 2.093 * 2.093;
        assertEquals(new Estimate(0, 0, estimate.high(), 1_000), estimate);
        assertEquals(squaredQuantile / (1_000 + squaredQuantile), estimate.high(), 1e-5);
    }

    /** The normalising constant of the two-link line with these capacities. */
    private static double weight(int first, int second) {
        double[] factorial = {1, 1, 2, 6};
        double sum = 0;
        for (int through = 0; through <= Math.min(first, second); through++) {
            for (int left = 0; left + through <= first; left++) {
                for (int right = 0; right + through <= second; right++) {
                    sum += Math.pow(1.5, through)
                            * Math.pow(0.5, right)
                            / (factorial[through] * factorial[left] * factorial[right]);
                }
            }
        }
        return sum;
    }

    private static double erlangB(double load, int servers) {
        double blocking = 1;
        for (int server = 1; server <= servers; server++) {
            blocking = load * blocking / (server + load * blocking);
        }
        return blocking;
    }

    private static ConverterProblem oneLink(double load, int wavelengths) {
        Nodes nodes = Nodes.numbered(2);
        Traffic traffic = new Traffic(nodes, new double[] {0, load, 0, 0});
        return new ConverterProblem(new Network(nodes, List.of(new Link(0, 1))), traffic, wavelengths, 0);
    }

    private static ConverterProblem ring() {
        Network network = Instances.ringWithChords(12, 0, 1);
        return new ConverterProblem(network, Traffic.uniform(network.nodes(), 0.5), 16, 0);
    }

    private static Sampler<Placement> sampler(ConverterProblem problem, long seed, Map<String, ?> parameters) {
        return new SimulationEvaluator()
                .bind(problem, new TestRun<>(problem).withSeed(seed).withParameters(parameters));
    }

    private static void assertCovers(double truth, Estimate estimate) {
        assertTrue(estimate.low() <= truth && truth <= estimate.high(), truth + " is outside " + estimate);
        assertTrue(estimate.high() - estimate.low() < 0.2 * truth, estimate + " is too wide to tell");
    }
}
