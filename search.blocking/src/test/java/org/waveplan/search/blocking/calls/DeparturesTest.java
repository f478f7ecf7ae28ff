package org.waveplan.search.blocking.calls;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class DeparturesTest {
    /** Time stands still, creeps and leaps, and calls last from no time to for ever. */
    @Property(tries = 30, seed = "1")
    void releasesExactlyTheCallsThatHaveEnded(@ForAll long seed) {
        Random random = new Random(seed);
        Departures departures = new Departures();
        Map<Integer, Double> live = new HashMap<>();
        PriorityQueue<Double> truth = new PriorityQueue<>();
        double now = random.nextInt(200) - 100;
        double pace = 1;
        for (int step = 0; step < 4000; step++) {
            pace = step % 500 == 0 ? Math.pow(100, random.nextInt(-4, 5)) : pace;
            now += random.nextInt(3) * pace;
            double time = now;
            departures.advanceTo(time, call -> assertTrue(live.remove(call) <= time));
            while (!truth.isEmpty() && truth.peek() <= time) {
                truth.remove();
            }
            assertEquals(truth.size(), live.size());

            double departure = step % 97 == 0 ? Double.MAX_VALUE : now + random.nextInt(4) * random.nextInt(200) * pace;
            truth.add(departure);
            assertNull(live.put(departures.add(departure), departure));
        }
    }
}
