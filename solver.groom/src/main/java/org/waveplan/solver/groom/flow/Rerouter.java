package org.waveplan.solver.groom.flow;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.waveplan.search.graph.Digraph;
import org.waveplan.search.graph.ShortestPathTree;

/** Moves a flow's traffic between paths so that its penalty falls. Every change is part of the flow's trial. */
public final class Rerouter {
    /** Traffic is placed in pieces of at most so many lightpaths. */
    private static final double PIECE = 0.25;

    /** Looking at an arc takes about so many nanoseconds, with all that surrounds it. */
    private static final int ARC_EFFORT = 12;

    private final Flow flow;
    private final Instance instance;
    private final Paths paths;
    private final PathFinder finder;
    private final int[] shortcut;
    private int[] lifted = new int[64];
    private int liftedCount;
    private final double[] liftedVolumes;
    private final double leastShift;
    private long effort;

    /** Creates a router that splits no less than so many lightpaths off a path. */
    public Rerouter(Flow flow, double leastShift) {
        this.leastShift = leastShift;
        this.flow = flow;
        instance = flow.instance;
        paths = flow.paths;
        finder = new PathFinder(flow);
        shortcut = new int[instance.size];
        liftedVolumes = new double[flow.demands.count];
    }

    /** Returns the work since the last call, in units of about a nanosecond. */
    public long takeEffort() {
        long taken = ARC_EFFORT * (effort + finder.effort);
        effort = 0;
        finder.effort = 0;
        return taken;
    }

    /** Takes all traffic off an arc, to be put back by {@link #placeLifted}. */
    public void liftAll(int arc) {
        for (int index = 0; index < paths.onArc.size(arc); index++) {
            int path = paths.onArc.get(arc, index);
            lift(path, paths.volumes[path]);
        }
    }

    /** Takes traffic off an arc until its price is back where the trial found it, the arc's own demand last. */
    public void liftExcess(int arc) {
        for (int leastHops = 2; leastHops >= 1; leastHops--) {
            for (int index = 0; index < paths.onArc.size(arc) && flow.priceRise(arc) > 4 * leastShift; index++) {
                int path = paths.onArc.get(arc, index);
                if (paths.hops[path] >= leastHops) {
                    double excess = flow.priceRise(arc);
                    lift(path, paths.volumes[path] < excess + leastShift ? paths.volumes[path] : excess);
                }
            }
        }
    }

    private void lift(int path, double volume) {
        if (volume <= 0) {
            return;
        }
        int demand = paths.demands[path];
        if (liftedVolumes[demand] == 0) {
            if (liftedCount == lifted.length) {
                lifted = Arrays.copyOf(lifted, 2 * liftedCount);
            }
            lifted[liftedCount++] = demand;
        }
        liftedVolumes[demand] += volume;
        flow.addVolume(path, -volume);
    }

    /** Puts the lifted traffic on the cheapest paths, and says whether all of it has one. If not, undo the trial. */
    public boolean placeLifted() {
        boolean placed = true;
        for (int index = 0; index < liftedCount; index++) {
            int demand = lifted[index];
            placed = placed && place(demand, liftedVolumes[demand]);
            liftedVolumes[demand] = 0;
        }
        liftedCount = 0;
        return placed;
    }

    private boolean place(int demand, double volume) {
        int pieces = (int) Math.ceil(volume / PIECE);
        for (int piece = 0; piece < pieces; piece++) {
            if (finder.find(demand, volume / pieces / 2, Double.POSITIVE_INFINITY) == Double.POSITIVE_INFINITY) {
                return false;
            }
            flow.addVolume(paths.find(demand, finder.arcs, finder.hops), volume / pieces);
        }
        return true;
    }

    /** Balances every demand once, on a tree of the cheapest paths from each source, and keeps the trial. */
    public void sweep() {
        int[] tails = IntStream.range(0, instance.size)
                .flatMap(node ->
                        IntStream.range(0, flow.mesh.successors().size(node)).map(unused -> node))
                .toArray();
        int[] heads = IntStream.range(0, instance.size)
                .flatMap(node -> Arrays.stream(
                        flow.mesh.successors().array(node),
                        0,
                        flow.mesh.successors().size(node)))
                .toArray();
        int[] arcs = new int[tails.length];
        Arrays.setAll(arcs, index -> instance.arc(tails[index], heads[index]));
        double[] prices = new double[arcs.length];
        ShortestPathTree tree = new ShortestPathTree(Digraph.of(instance.size, tails, heads), prices);
        for (int demand = 0; demand < flow.demands.count; demand++) {
            int source = flow.demands.source(demand);
            if (demand == 0 || source != flow.demands.source(demand - 1)) {
                for (int index = 0; index < arcs.length; index++) {
                    prices[index] = flow.hopPrice + Flow.positive(flow.pressures[arcs[index]]);
                }
                tree.grow(source);
                effort += arcs.length / 2 + 4L * instance.size;
            }
            int hops = 0;
            for (int node = flow.demands.target(demand); node != source; node = tails[tree.arcInto(node)]) {
                hops++;
            }
            for (int hop = hops - 1, node = flow.demands.target(demand); hop >= 0; hop--) {
                shortcut[hop] = arcs[tree.arcInto(node)];
                node = tails[tree.arcInto(node)];
            }
            shiftTo(demand, shortcut, hops, 0);
            evenOut(demand);
        }
        flow.keep();
    }

    /** Shifts a demand from its dearer paths towards the cheapest that can be found. */
    private void balance(int demand) {
        int cheapest = cheapestPath(demand);
        double limit = price(paths.arcs[cheapest], paths.hops[cheapest]) - 2 * leastShift;
        if (finder.find(demand, 0, limit) < limit) {
            shiftTo(demand, finder.arcs, finder.hops, 0);
        } else {
            evenOut(demand);
        }
    }

    /** Shifts a demand towards the cheapest of the paths that it has. */
    private void evenOut(int demand) {
        if (paths.ofDemand.size(demand) > 1) {
            int cheapest = cheapestPath(demand);
            shiftTo(demand, paths.arcs[cheapest], paths.hops[cheapest], 0);
        }
    }

    private int cheapestPath(int demand) {
        int cheapest = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int index = 0; index < paths.ofDemand.size(demand); index++) {
            int path = paths.ofDemand.get(demand, index);
            double price = paths.volumes[path] > 0 ? price(paths.arcs[path], paths.hops[path]) : least;
            if (price < least) {
                least = price;
                cheapest = path;
            }
        }
        return cheapest;
    }

    /** Balances the demands that pass an arc. */
    public void relieve(int arc) {
        for (int index = 0; index < paths.onArc.size(arc); index++) {
            int path = paths.onArc.get(arc, index);
            if (paths.volumes[path] > 0 && paths.hops[path] > 1) {
                balance(paths.demands[path]);
            }
        }
    }

    /** Draws an arc's own demand onto it. */
    public void attractOwn(int arc) {
        int demand = flow.demands.at(arc);
        if (demand >= 0) {
            shortcut[0] = arc;
            shiftTo(demand, shortcut, 1, 0);
        }
    }

    /** Draws onto an arc the demands that it serves in two hops, where that saves more than a price. */
    public void attractNeighbours(int arc, double saving) {
        int from = instance.tail(arc);
        int to = instance.head(arc);
        IntLists successors = flow.mesh.successors();
        IntLists predecessors = flow.mesh.predecessors();
        for (int index = 0; index < successors.size(to); index++) {
            attract(from, to, successors.get(to, index), saving);
        }
        for (int index = 0; index < predecessors.size(from); index++) {
            attract(predecessors.get(from, index), from, to, saving);
        }
    }

    private void attract(int source, int via, int target, double saving) {
        int demand = flow.demands.at(instance.arc(source, target));
        if (demand >= 0) {
            boolean backwards = instance.folded && source > target;
            shortcut[backwards ? 1 : 0] = instance.arc(source, via);
            shortcut[backwards ? 0 : 1] = instance.arc(via, target);
            shiftTo(demand, shortcut, 2, saving);
        }
    }

    /** Shifts volume onto a path from each of the demand's paths that is dearer by more than a saving. */
    private void shiftTo(int demand, int[] arcs, int hops, double saving) {
        int count = paths.ofDemand.size(demand);
        effort += 4L * count;
        double price = price(arcs, hops);
        for (int index = 0; index < count; index++) {
            int path = paths.ofDemand.get(demand, index);
            double volume = paths.volumes[path];
            double gain = volume > 0 ? price(paths.arcs[path], paths.hops[path]) - price : 0;
            if (gain > saving) {
                double shift = gain / curvature(path, arcs, hops);
                if (shift >= volume || (shift > volume / 2 && volume - shift < leastShift)) {
                    shift = volume;
                } else if (shift <= leastShift || volume - shift < leastShift) {
                    continue;
                }
                flow.addVolume(path, -shift);
                flow.addVolume(paths.find(demand, arcs, hops), shift);
                price = price(arcs, hops);
                effort += 20;
            }
        }
    }

    /** Returns the most that a unit of shift narrows the price gap: one for each unshared arc under pressure. */
    private int curvature(int path, int[] arcs, int hops) {
        int[] old = paths.arcs[path];
        int curvature = 0;
        for (int hop = 0; hop < paths.hops[path]; hop++) {
            curvature += flow.pressures[old[hop]] > 0 && !contains(arcs, hops, old[hop]) ? 1 : 0;
        }
        for (int hop = 0; hop < hops; hop++) {
            boolean pressed = flow.pressures[arcs[hop]] + paths.volumes[path] > 0;
            curvature += pressed && !contains(old, paths.hops[path], arcs[hop]) ? 1 : 0;
        }
        return curvature;
    }

    private static boolean contains(int[] arcs, int hops, int arc) {
        for (int hop = 0; hop < hops; hop++) {
            if (arcs[hop] == arc) {
                return true;
            }
        }
        return false;
    }

    private double price(int[] arcs, int hops) {
        double price = hops * flow.hopPrice;
        for (int hop = 0; hop < hops; hop++) {
            price += Flow.positive(flow.pressures[arcs[hop]]);
        }
        return price;
    }
}
