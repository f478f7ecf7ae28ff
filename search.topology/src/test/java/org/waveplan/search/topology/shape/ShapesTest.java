package org.waveplan.search.topology.shape;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.waveplan.model.Traffic;
import org.waveplan.model.topology.Topology;
import org.waveplan.search.parallel.Effort;
import org.waveplan.search.topology.PartialTopology;
import org.waveplan.testkit.Instances;
import org.waveplan.testkit.SmallTopologies;
import org.waveplan.testkit.TopologyInstances;

class ShapesTest {
    @Test
    void theirPlacementsAreAllTopologiesAndNoTwoShapesShareOne() {
        for (int degree = 1; degree <= 3; degree++) {
            Set<Topology> seen = new HashSet<>();
            for (int[] shape : shapes(6, degree, 3)) {
                Set<Topology> own = new HashSet<>();
                int ofShape = degree;
                forEachCompletion(
                        new Placement(Instances.randomTraffic(6, 1)),
                        placement -> own.add(Topology.of(ofShape, placement.headsOn(shape))));
                own.forEach(topology -> assertTrue(seen.add(topology)));
            }
            assertEquals(new HashSet<>(SmallTopologies.all(6, degree)), seen);
        }
    }

    @Property(tries = 60, seed = "1")
    void thePlacementBoundIsNeverAboveTheCheapestCompletion(
            @ForAll @IntRange(max = 6) int placed, @ForAll boolean chooseSplit, @ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Traffic traffic = TopologyInstances.varied(6, 2, seed).traffic();
        Metric metric = new Metric(6, new Effort());
        metric.set(
                PartialTopology.random(6, 2, random).heads(), random.doubles(12).toArray());
        Placement placement = new Placement(traffic);
        PlacementBound bound = new PlacementBound(placement, 0, new Effort());
        if (chooseSplit) {
            bound.chooseSplit(metric);
        }
        while (placement.placed() < placed) {
            placement.placeNext(Integer.numberOfTrailingZeros(placement.choices()));
        }

        double[] ofChoices = new double[6];
        double proven = bound.of(metric, Double.POSITIVE_INFINITY);
        bound.raiseBoundsOfChoices(ofChoices);

        forEachCompletion(placement, whole -> {
            double cost = 0;
            for (int pair = 0; pair < 36; pair++) {
                cost += whole.volumes[pair] * metric.distances[whole.places[pair / 6] * 6 + whole.places[pair % 6]];
            }
            double claimed = placed == 6 ? proven : Math.max(proven, ofChoices[whole.places[placed]]);
            assertTrue(claimed <= cost + 1e-7);
            assertTrue(placed < 5 || claimed >= cost - 1e-7);
        });
    }

    private static List<int[]> shapes(int size, int degree, int shares) {
        List<int[]> shapes = new ArrayList<>();
        for (int share = 0; share < shares; share++) {
            assertTrue(new Shapes(size, degree, new Effort()).visit(share, shares, () -> true, shapes::add));
        }
        return shapes;
    }

    private static void forEachCompletion(Placement placement, Consumer<Placement> action) {
        if (placement.placed() == placement.size) {
            action.accept(placement);
            return;
        }
        for (int choices = placement.choices(); choices != 0; choices &= choices - 1) {
            placement.placeNext(Integer.numberOfTrailingZeros(choices));
            forEachCompletion(placement, action);
            placement.retract();
        }
    }
}
