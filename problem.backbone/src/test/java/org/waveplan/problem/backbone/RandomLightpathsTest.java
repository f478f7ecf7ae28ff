package org.waveplan.problem.backbone;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.waveplan.model.BadInputException;
import org.waveplan.model.Demand;
import org.waveplan.model.Nodes;
import org.waveplan.model.backbone.Access;
import org.waveplan.model.backbone.BackboneProblem;

class RandomLightpathsTest {
    private static List<Long> counts(List<Demand> demands, Function<Demand, Integer> end) {
        return List.copyOf(demands.stream().collect(groupingBy(end, counting())).values());
    }

    @Property(tries = 50, seed = "1")
    void everyRouterUsesEveryTransceiver(
            @ForAll @IntRange(min = 2, max = 20) int routers,
            @ForAll @IntRange(min = 1, max = 12) int transceivers,
            @ForAll long seed) {
        List<Demand> demands = RandomLightpaths.draw(routers, transceivers, seed);

        List<Long> full = Collections.nCopies(routers, (long) transceivers);
        assertEquals(full, counts(demands, Demand::source));
        assertEquals(full, counts(demands, Demand::target));
        assertTrue(demands.stream().noneMatch(demand -> demand.source() == demand.target()));
        assertTrue(transceivers >= routers || demands.stream().distinct().count() == demands.size());
    }

    @Test
    void theSeedDecidesAndNoPatternIsLeft() {
        List<Demand> demands = RandomLightpaths.draw(200, 4, 1);
        long nearby = demands.stream()
                .filter(demand -> Math.floorMod(demand.target() - demand.source(), 200) <= 4)
                .count();

        assertEquals(demands, RandomLightpaths.draw(200, 4, 1));
        assertNotEquals(demands, RandomLightpaths.draw(200, 4, 2));
        assertEquals(16, (double) nearby, 14);
    }

    @Test
    void theTurnsAtTheTwoEndsAreIndependent() {
        List<Demand> demands = RandomLightpaths.draw(300, 12, 1);
        int[] turns = new BackboneProblem(Nodes.numbered(300), demands, 32, 64, 0.4, Access.ALTERNATE).turns();
        long same = IntStream.range(0, demands.size())
                .filter(each -> turns[2 * each] == turns[2 * each + 1])
                .count();

        assertEquals(0.5, same / (double) demands.size(), 0.04);
    }

    @Test
    void refusesTooFewAndTooMany() {
        assertThrows(BadInputException.class, () -> RandomLightpaths.draw(1, 1, 1));
        assertThrows(BadInputException.class, () -> RandomLightpaths.draw(100_000, 100_000, 1));
    }
}
