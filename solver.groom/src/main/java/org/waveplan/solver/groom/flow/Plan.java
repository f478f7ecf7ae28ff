package org.waveplan.solver.groom.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.waveplan.model.NodePath;
import org.waveplan.model.groom.Grooming;
import org.waveplan.model.groom.Trunk;
import org.waveplan.model.topology.Route;

/** Routes for all demands with the lightpaths that they fill: a valid design in the searches' terms. Immutable. */
public final class Plan {
    /** A part of a demand, in lightpaths, on these arcs from its source to its target. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Share(int demand, int[] arcs, double volume) {}

    private final Instance instance;
    private final List<List<Share>> routes;
    private final int[] counts;
    private final int lightpaths;
    private final double transit;

    /**
     * Gives each link the lightpaths that its load fills, and keeps as many spare ones in place as it must.
     *
     * @param shares for each matrix, at least one for each demand; they are scaled to add up to it exactly
     */
    public Plan(Instance instance, List<List<Share>> shares) {
        this.instance = instance;
        routes = IntStream.range(0, shares.size())
                .mapToObj(matrix -> scaled(instance.matrices.get(matrix), shares.get(matrix)))
                .toList();
        counts = new int[instance.arcs];
        double passing = 0;
        for (List<Share> ofMatrix : routes) {
            double[] loads = new double[instance.arcs];
            for (Share share : ofMatrix) {
                passing += share.volume() * (share.arcs().length - 1);
                for (int arc : share.arcs()) {
                    loads[arc] += share.volume();
                    int link = instance.linkOf(arc);
                    counts[link] = Math.max(counts[link], Instance.lightpathsFor(loads[arc]));
                }
            }
        }
        transit = passing;
        int changesLeft = instance.maxChanges - instance.forcedChanges();
        for (int link : instance.allowedLinks()) {
            int spare = Math.max(0, instance.inPlace(link) - counts[link]);
            int down = Math.min(spare, changesLeft);
            counts[link] += spare - down;
            changesLeft -= down;
        }
        lightpaths = Arrays.stream(counts).sum();
    }

    private static List<Share> scaled(Demands demands, List<Share> shares) {
        double[] carried = new double[demands.count];
        shares.forEach(share -> carried[share.demand()] += share.volume());
        return shares.stream()
                .map(share -> new Share(
                        share.demand(),
                        share.arcs(),
                        share.volume() / carried[share.demand()] * demands.volume(share.demand())))
                .toList();
    }

    /** Returns the routes of a valid design. If the instance is folded, it takes those from the lower nodes. */
    public static Plan of(Instance instance, Grooming design) {
        List<List<Share>> shares = new ArrayList<>();
        for (int matrix = 0; matrix < instance.matrices.size(); matrix++) {
            Demands demands = instance.matrices.get(matrix);
            List<Share> ofMatrix = new ArrayList<>();
            for (Route route : design.routes().get(matrix)) {
                NodePath path = route.path();
                int demand = demands.at(path.source() * instance.size + path.target());
                if (demand >= 0 && route.volume() > 0) {
                    int[] arcs = new int[path.hops()];
                    Arrays.setAll(arcs, hop -> instance.arc(path.node(hop), path.node(hop + 1)));
                    ofMatrix.add(new Share(demand, arcs, route.volume()));
                }
            }
            shares.add(ofMatrix);
        }
        return new Plan(instance, shares);
    }

    public int lightpaths() {
        return lightpaths;
    }

    /** Returns the lightpaths of each link. */
    public int[] counts() {
        return counts.clone();
    }

    public List<List<Share>> routes() {
        return routes;
    }

    /** Returns a number that orders plans by their lightpaths, and then by their transit traffic. */
    public double rank() {
        return lightpaths + transit / (1 + transit + lightpaths);
    }

    public Grooming toGrooming() {
        List<Trunk> trunks = IntStream.range(0, instance.arcs)
                .filter(link -> counts[link] > 0)
                .mapToObj(link -> new Trunk(instance.tail(link), instance.head(link), counts[link]))
                .toList();
        return new Grooming(
                trunks,
                IntStream.range(0, routes.size()).mapToObj(this::routesOf).toList());
    }

    private List<Route> routesOf(int matrix) {
        Demands demands = instance.matrices.get(matrix);
        List<Route> all = new ArrayList<>();
        for (Share share : routes.get(matrix)) {
            int[] nodes = new int[share.arcs().length + 1];
            nodes[0] = demands.source(share.demand());
            for (int hop = 0; hop < share.arcs().length; hop++) {
                nodes[hop + 1] = instance.tail(share.arcs()[hop]) + instance.head(share.arcs()[hop]) - nodes[hop];
            }
            double volume = share.volume() / demands.volume(share.demand()) * demands.traffic(share.demand());
            all.add(new Route(NodePath.of(nodes), volume));
            if (instance.folded) {
                int[] back = new int[nodes.length];
                Arrays.setAll(back, hop -> nodes[nodes.length - 1 - hop]);
                all.add(new Route(NodePath.of(back), volume));
            }
        }
        all.sort(Comparator.comparingInt(
                route -> route.path().source() * instance.size + route.path().target()));
        return all;
    }
}
