package org.waveplan.search.spectrum.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waveplan.model.FibreMap;
import org.waveplan.model.spectrum.Mode;
import org.waveplan.model.spectrum.Modes;
import org.waveplan.model.spectrum.Request;
import org.waveplan.model.spectrum.SpectrumProblem;
import org.waveplan.search.graph.Digraph;
import org.waveplan.search.graph.ShortestPathTree;
import org.waveplan.search.spectrum.Route;
import org.waveplan.search.spectrum.RouteFinder;

/** A spectrum problem in the arrays that searches need. Immutable. */
public final class Instance {
    /** A length may be unknown only if no reach is limited, so this merely makes routes of few hops the short ones. */
    private static final double KM_OF_UNKNOWN_FIBRE = 100;

    private static final int JUNCTION_CABLES = 3;
    private static final int NO_JUNCTION = -1;

    private final SpectrumProblem problem;
    private final Digraph graph;
    private final double[] km;
    private final int[] resources;
    private final int[] junctions;
    private final int cliqueCount;
    private final int[][] linksCutBy;
    private final double[][] kmToTarget;
    private final List<Commodity> commodities = new ArrayList<>();
    private final int[] commodityOf;
    private final FreeSlots freeSlots;
    private final LiveChannels live;

    public Instance(SpectrumProblem problem) {
        this.problem = problem;
        FibreMap map = problem.map();
        graph = Digraph.of(map.network()).keeping(this::isUsable);
        km = IntStream.range(0, map.fibreCount())
                .mapToDouble(link -> map.length(link).orElse(KM_OF_UNKNOWN_FIBRE))
                .toArray();
        resources = IntStream.range(0, map.fibreCount())
                .map(link -> problem.duplex() ? map.cable(link) : link)
                .toArray();
        junctions = new int[graph.nodes()];
        int cliques = resourceCount();
        for (int node = 0; node < junctions.length; node++) {
            boolean isJunction = problem.duplex() && graph.end(node) - graph.begin(node) == JUNCTION_CABLES;
            junctions[node] = isJunction ? cliques++ : NO_JUNCTION;
        }
        cliqueCount = cliques;
        linksCutBy = linksByFailure(problem);
        kmToTarget = new double[graph.nodes()][];
        ShortestPathTree tree = new ShortestPathTree(graph.reversed(), km);
        problem.demands().stream().mapToInt(Request::target).distinct().forEach(target -> {
            tree.grow(target);
            kmToTarget[target] = IntStream.range(0, graph.nodes())
                    .mapToDouble(tree::distance)
                    .toArray();
        });
        commodityOf = new int[problem.demands().size()];
        group();
        freeSlots = new FreeSlots(problem, resources, cliqueCount);
        live = new LiveChannels(this);
    }

    private static int[][] linksByFailure(SpectrumProblem problem) {
        List<IntStream.Builder> links = Stream.generate(IntStream::builder)
                .limit(problem.failures().count())
                .toList();
        for (int link = 0; link < problem.map().fibreCount(); link++) {
            for (int failure : problem.failures().cutting(link)) {
                links.get(failure).add(link);
            }
            if (problem.failures().nodesFail()) {
                int entered = problem.map().network().links().get(link).to();
                links.get(problem.failures().ofNode(entered)).add(link);
            }
        }
        return links.stream().map(builder -> builder.build().toArray()).toArray(int[][]::new);
    }

    /** Under a limit on changes, a live demand is unlike any other: it has its own channels to keep. */
    private void group() {
        Map<Request, List<Integer>> alike = new LinkedHashMap<>();
        for (int demand = 0; demand < commodityOf.length; demand++) {
            Request it = problem.demands().get(demand);
            boolean unique = problem.maxChanges().isPresent()
                    && problem.live().orElseThrow().working(demand).isPresent();
            String name = unique ? Integer.toString(demand) : "";
            alike.computeIfAbsent(
                            new Request(
                                    name, it.source(), it.target(), it.rate(), it.slots(), it.reach(), it.protection()),
                            unused -> new ArrayList<>())
                    .add(demand);
        }
        for (List<Integer> demands : alike.values()) {
            demands.forEach(demand -> commodityOf[demand] = commodities.size());
            commodities.add(new Commodity(problem, commodities.size(), demands));
        }
    }

    public SpectrumProblem problem() {
        return problem;
    }

    /** Says whether demands may be left out. */
    public boolean mayBlock() {
        return problem.goal() == SpectrumProblem.Goal.BLOCKED;
    }

    /** Returns the fibres that a channel can use. */
    public Digraph graph() {
        return graph;
    }

    /** Returns a weight for each link, which is infinite where a channel cannot go. */
    public double[] weights(IntToDoubleFunction ofLink) {
        return IntStream.range(0, km.length)
                .mapToDouble(link -> isUsable(link) ? ofLink.applyAsDouble(link) : Double.POSITIVE_INFINITY)
                .toArray();
    }

    boolean isUsable(int link) {
        return !problem.duplex() || problem.map().reverse(link) >= 0;
    }

    public double km(int link) {
        return km[link];
    }

    /** Returns what a channel takes slots of on a link: the fibre itself, or its cable if channels are duplex. */
    public int resource(int link) {
        return resources[link];
    }

    public int resourceCount() {
        return problem.duplex() ? problem.map().cableCount() : problem.map().fibreCount();
    }

    /**
     * Counts the cliques: the places where any two channels meet, so that their widths add up. These are the resources,
     * and then the junctions in the order of the nodes. A junction is a node of three cables: duplex channels that pass
     * through it take two each, so any two of them have one in common.
     */
    public int cliqueCount() {
        return cliqueCount;
    }

    /** Returns what passing through a node costs, given a price for each clique. */
    double passage(int node, double[] prices) {
        return junctions[node] == NO_JUNCTION ? 0 : prices[junctions[node]];
    }

    /** Returns the price of each link with that of passing the node before it, which at a source is too much. */
    public double[] linkPrices(Prices prices) {
        return weights(link -> prices.full(resources[link]) + passage(graph.tail(link), prices.full()));
    }

    public int failureCount() {
        return linksCutBy.length;
    }

    public int demandCount() {
        return commodityOf.length;
    }

    public int commodityCount() {
        return commodities.size();
    }

    public Commodity commodity(int index) {
        return commodities.get(index);
    }

    public Stream<Commodity> commodities() {
        return commodities.stream();
    }

    public Commodity commodityOf(int demand) {
        return commodities.get(commodityOf[demand]);
    }

    public FreeSlots freeSlots() {
        return freeSlots;
    }

    public LiveChannels live() {
        return live;
    }

    /** Returns the least width of any route, or {@link Commodity#OUT_OF_REACH}. */
    public int narrowest(Commodity commodity) {
        return widthBeyond(commodity, commodity.source(), 0);
    }

    /** Returns a lower bound on the width of a route that has come this far. */
    int widthBeyond(Commodity commodity, int node, double kmSoFar) {
        double least = kmSoFar + kmToTarget[commodity.target()][node];
        // The two parts were added up in different directions, which may round differently.
        return least == Double.POSITIVE_INFINITY ? Commodity.OUT_OF_REACH : commodity.width(least * (1 - 1e-14));
    }

    double[] kmToTarget(int target) {
        return kmToTarget[target];
    }

    /** Returns the links that a route must avoid to survive a failure that is at neither of its ends. */
    int[] linksCutBy(int failure) {
        return linksCutBy[failure];
    }

    /** Returns the links that a backup for this route must avoid. */
    public BitSet linksCutWith(SizedRoute working) {
        BitSet links = new BitSet();
        Arrays.stream(working.failures)
                .flatMap(failure -> Arrays.stream(linksCutBy[failure]))
                .forEach(links::set);
        return links;
    }

    /** Returns a finder's first routes within a reach, each in its best mode. */
    public List<SizedRoute> routes(Commodity commodity, RouteFinder finder, int count, double reach, BitSet banned) {
        return finder
                .routes(commodity.source(), commodity.target(), reach + Mode.REACH_TOLERANCE, banned)
                .next(count)
                .stream()
                .map(Route::fibres)
                .filter(links -> commodity.width(km(links)) != Commodity.OUT_OF_REACH)
                .map(links -> route(commodity, links))
                .toList();
    }

    public double km(int[] links) {
        double sum = 0;
        for (int link : links) {
            sum += km[link];
        }
        return sum;
    }

    /** Returns the route along these links, which are within reach, in its best mode. */
    public SizedRoute route(Commodity commodity, int[] links) {
        Request request = commodity.request();
        return route(
                commodity,
                links,
                request.hasOwnWidth() ? Modes.NONE : problem.modes().best(request.rate(), km(links)));
    }

    public SizedRoute route(Commodity commodity, int[] links, int mode) {
        int[] taken = new int[links.length];
        Arrays.setAll(taken, hop -> resources[links[hop]]);
        int[] cliques = Arrays.copyOf(taken, 2 * taken.length);
        int count = taken.length;
        for (int hop = 1; hop < links.length; hop++) {
            cliques[count] = junctions[graph.tail(links[hop])];
            count += cliques[count] == NO_JUNCTION ? 0 : 1;
        }
        cliques = count == taken.length ? taken : Arrays.copyOf(cliques, count);
        int width = problem.width(commodity.request(), mode);
        return new SizedRoute(links, taken, cliques, problem.failures().cutting(links), mode, width, km(links));
    }
}
