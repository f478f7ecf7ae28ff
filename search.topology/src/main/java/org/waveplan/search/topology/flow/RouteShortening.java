package org.waveplan.search.topology.flow;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.waveplan.model.Link;
import org.waveplan.model.NodePath;
import org.waveplan.model.Traffic;
import org.waveplan.model.topology.Route;

/**
 * Takes the detours out of a routing without raising its congestion. All traffic to one node is taken up and laid again
 * with the fewest hops in the room that the rest leaves: a minimum-cost flow, by successive shortest paths. The same
 * follows for all traffic from one node, since those demands compete for that node's links. It is a local search.
 */
public final class RouteShortening {
    /** Each round goes over the targets and then the sources. */
    private static final int ROUNDS = 2;

    /** Less than this share of the capacity is rounding error. */
    private static final double NEGLIGIBLE = 1e-13;

    /** The share by which a link may exceed the capacity, so that traffic which fits exactly still does. */
    private static final double SLACK = 1e-12;

    private static final int FAR = Integer.MAX_VALUE / 2;

    private final Links links;
    private final Demands demands;
    private final Flows flows;
    private final double capacity;
    private final double negligible;

    /** The nodes whose own traffic fills their links. Transit there would take the room that it needs. */
    private final boolean[] full;

    private final int[] hops;

    /** Each node's first step towards the target: a link, or its complement where that link's flow is taken back. */
    private final int[] steps;

    private RouteShortening(Traffic traffic, List<Link> given, double capacity) {
        this.links = Links.of(traffic.size(), given);
        this.demands = new Demands(traffic);
        this.flows = new Flows(demands.commodities(), links.count);
        this.capacity = capacity * (1 + SLACK);
        this.negligible = capacity * NEGLIGIBLE;
        this.full = fullNodes(traffic, given, capacity);
        this.hops = new int[links.nodes];
        this.steps = new int[links.nodes];
    }

    private static boolean[] fullNodes(Traffic traffic, List<Link> given, double capacity) {
        double[] roomOut = new double[traffic.size()];
        double[] roomIn = new double[traffic.size()];
        for (Link link : given) {
            roomOut[link.from()] += capacity;
            roomIn[link.to()] += capacity;
        }
        boolean[] full = new boolean[traffic.size()];
        for (int node = 0; node < full.length; node++) {
            for (int other = 0; other < full.length; other++) {
                roomOut[node] -= traffic.volume(node, other);
                roomIn[node] -= traffic.volume(other, node);
            }
            full[node] = Math.min(roomOut[node], roomIn[node]) <= SLACK * capacity;
        }
        return full;
    }

    /** Returns routes that load no link above the capacity, or above what these do. Parallel links share their load. */
    public static List<Route> shorten(
            Traffic traffic, List<Link> links, List<Route> routes, double capacity, BooleanSupplier stop) {
        Traffic transposed = transposed(traffic);
        List<Link> turned =
                links.stream().map(link -> new Link(link.to(), link.from())).toList();
        List<Route> shortest = routes;
        for (int round = 0; round < ROUNDS && !stop.getAsBoolean(); round++) {
            shortest = new RouteShortening(traffic, links, capacity).byTarget(shortest, stop);
            if (!stop.getAsBoolean()) {
                shortest =
                        reversed(new RouteShortening(transposed, turned, capacity).byTarget(reversed(shortest), stop));
            }
        }
        return shortest;
    }

    private List<Route> byTarget(List<Route> routes, BooleanSupplier stop) {
        lay(routes);
        for (int commodity = 0; commodity < demands.commodities() && !stop.getAsBoolean(); commodity++) {
            double[] before = flows.ofCommodity[commodity].clone();
            replace(commodity, new double[links.count]);
            if (!sendCheapest(commodity)) {
                replace(commodity, before);
            }
        }
        return PathDecomposition.routes(links, demands, flows);
    }

    private void lay(List<Route> routes) {
        Map<Link, int[]> parallel = new HashMap<>();
        for (Route route : routes) {
            int commodity =
                    Arrays.binarySearch(demands.destination, route.path().target());
            for (int hop = 0; commodity >= 0 && hop < route.path().hops(); hop++) {
                Link pair = new Link(route.path().node(hop), route.path().node(hop + 1));
                int[] sharing = parallel.computeIfAbsent(pair, this::linksOf);
                for (int link : sharing) {
                    flows.add(commodity, link, route.volume() / sharing.length);
                }
            }
        }
    }

    private int[] linksOf(Link pair) {
        return IntStream.range(pair.from() * links.degree, (pair.from() + 1) * links.degree)
                .filter(link -> links.head[link] == pair.to())
                .toArray();
    }

    private void replace(int commodity, double[] flow) {
        for (int link = 0; link < links.count; link++) {
            flows.load[link] += flow[link] - flows.ofCommodity[commodity][link];
            flows.ofCommodity[commodity][link] = flow[link];
        }
    }

    /** Says whether all of the commodity found room. */
    private boolean sendCheapest(int commodity) {
        double[] waiting = demands.volume[commodity].clone();
        for (boolean moved = true; moved; ) {
            moved = false;
            findSteps(commodity);
            for (int source = 0; source < links.nodes; source++) {
                double sent = hops[source] < FAR && waiting[source] > 0 ? send(commodity, source, waiting[source]) : 0;
                waiting[source] -= sent;
                moved |= sent > 0;
            }
        }
        return Arrays.stream(waiting).allMatch(left -> left == 0);
    }

    /** Bellman and Ford's algorithm, since taking flow back saves a hop. */
    private void findSteps(int commodity) {
        Arrays.fill(hops, FAR);
        hops[demands.destination[commodity]] = 0;
        boolean changed = true;
        for (int pass = 0; changed && pass < links.nodes; pass++) {
            changed = false;
            for (int link = 0; link < links.count; link++) {
                int head = links.head[link];
                if (links.exists(link) && (!full[head] || head == demands.destination[commodity])) {
                    changed |= improve(commodity, links.tail[link], link, 1);
                    changed |= improve(commodity, links.head[link], ~link, -1);
                }
            }
        }
    }

    private boolean improve(int commodity, int node, int step, int cost) {
        int onward = hops[end(step)];
        boolean shorter = onward < FAR && onward + cost < hops[node] && room(commodity, step) > negligible;
        if (shorter) {
            hops[node] = onward + cost;
            steps[node] = step;
        }
        return shorter;
    }

    private double send(int commodity, int source, double volume) {
        int target = demands.destination[commodity];
        double sent = volume;
        for (int node = source, length = 0; node != target; node = end(steps[node])) {
            double room = room(commodity, steps[node]);
            if (room <= negligible || ++length > links.nodes) {
                return 0;
            }
            sent = Math.min(sent, room);
        }
        for (int node = source; node != target; node = end(steps[node])) {
            int step = steps[node];
            flows.add(commodity, step < 0 ? ~step : step, step < 0 ? -sent : sent);
        }
        return sent;
    }

    private double room(int commodity, int step) {
        return step < 0 ? flows.ofCommodity[commodity][~step] : capacity - flows.load[step];
    }

    private int end(int step) {
        return step < 0 ? links.tail[~step] : links.head[step];
    }

    private static Traffic transposed(Traffic traffic) {
        int size = traffic.size();
        double[] volumes = new double[size * size];
        Arrays.setAll(volumes, pair -> traffic.volume(pair % size, pair / size));
        return new Traffic(traffic.nodes(), volumes);
    }

    private static List<Route> reversed(List<Route> routes) {
        return routes.stream()
                .map(route -> {
                    NodePath path = route.path();
                    int[] back = IntStream.rangeClosed(0, path.hops())
                            .map(hop -> path.node(path.hops() - hop))
                            .toArray();
                    return new Route(NodePath.of(back), route.volume());
                })
                .toList();
    }
}
