package org.waveplan.search.spectrum;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.waveplan.model.FibreMap;
import org.waveplan.model.Link;
import org.waveplan.model.Network;
import org.waveplan.model.Nodes;

class RouteFinderTest {
    private static final int SIZE = 6;

    @Property(tries = 300, seed = "1")
    void listsExactlyTheSimpleRoutesWithinReachInOrder(@ForAll long seed) {
        Random random = new Random(seed);
        List<Link> links = new ArrayList<>();
        for (int count = 6 + random.nextInt(20); links.size() < count; ) {
            int from = random.nextInt(SIZE);
            links.add(new Link(from, (from + 1 + random.nextInt(SIZE - 1)) % SIZE));
        }
        double[] km = random.ints(links.size(), 0, 9).asDoubleStream().toArray();
        double[] weights = random.ints(links.size(), 0, 4).asDoubleStream().toArray();
        double reach = random.nextBoolean() ? Double.POSITIVE_INFINITY : random.nextInt(20);
        BitSet banned = new BitSet();
        random.ints(2, 0, links.size()).forEach(banned::set);
        List<Route> all = new ArrayList<>();
        walk(links, km, weights, 0, 1, new Route(new int[0], 0, 0), all);
        all.removeIf(route -> route.km() > reach || IntStream.of(route.fibres()).anyMatch(banned::get));
        all.sort(Comparator.comparingDouble(Route::weight).thenComparingDouble(Route::km));

        FibreMap map = FibreMap.paired(new Network(Nodes.numbered(SIZE), links), km);
        List<Route> found =
                new RouteFinder(map, weights).routes(0, SIZE - 1, reach, banned).next(Integer.MAX_VALUE);

        assertEquals(new HashSet<>(all), new HashSet<>(found));
        assertEquals(measures(all), measures(found));
    }

    private static List<List<Double>> measures(List<Route> routes) {
        return routes.stream().map(route -> List.of(route.weight(), route.km())).toList();
    }

    private static void walk(
            List<Link> links, double[] km, double[] weights, int node, int seen, Route way, List<Route> all) {
        if (node == SIZE - 1) {
            all.add(way);
            return;
        }
        for (int fibre = 0; fibre < links.size(); fibre++) {
            int next = links.get(fibre).to();
            if (links.get(fibre).from() == node && (seen & (1 << next)) == 0) {
                int[] fibres = IntStream.concat(IntStream.of(way.fibres()), IntStream.of(fibre))
                        .toArray();
                Route longer = new Route(fibres, way.km() + km[fibre], way.weight() + weights[fibre]);
                walk(links, km, weights, next, seen | (1 << next), longer, all);
            }
        }
    }
}
