package org.waveplan.solver.groom.milp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.waveplan.api.lp.LinearProgram;
import org.waveplan.api.lp.LinearSolution;
import org.waveplan.search.graph.Digraph;
import org.waveplan.search.graph.ShortestPathTree;
import org.waveplan.solver.groom.bound.Cuts.Cut;
import org.waveplan.solver.groom.flow.Demands;
import org.waveplan.solver.groom.flow.Instance;
import org.waveplan.solver.groom.flow.Openings;
import org.waveplan.solver.groom.flow.Plan;

/** The mixed-integer program: a whole number of lightpaths on each link, and a flow from each source of each matrix. */
public final class FlowModel {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    /** A flow of fewer lightpaths is the solver's rounding. */
    private static final double NOISE = 1e-10;

    /** The solver's bound is believed but for this many lightpaths. */
    private static final double BOUND_TOLERANCE = 1e-4;

    private final Instance instance;
    private final LinearProgram program = new LinearProgram();
    private final int[] links;
    private final int[] countVariables;

    /** The allowed ordered pairs, over which the flows run even if the instance is folded. */
    private final Digraph graph;

    /** For each matrix and source, the variable of the graph's first arc, or -1 if it sends nothing. */
    private final int[][] firstFlows;

    public FlowModel(Instance instance, List<Cut> cuts) {
        this.instance = instance;
        links = instance.allowedLinks();
        countVariables = new int[instance.arcs];
        Arrays.fill(countVariables, -1);
        for (int link : links) {
            countVariables[link] = program.addIntegerVariable(0, INFINITY, 1);
        }
        int[] pairs = IntStream.range(0, instance.arcs)
                .filter(arc -> countVariables[instance.linkOf(arc)] >= 0)
                .toArray();
        graph = Digraph.of(
                instance.size,
                Arrays.stream(pairs).map(instance::tail).toArray(),
                Arrays.stream(pairs).map(instance::head).toArray());
        firstFlows = instance.matrices.stream().map(this::addFlows).toArray(int[][]::new);
        cuts.forEach(cut -> limit(cut.links(), cut.lightpaths(), INFINITY));
        if (instance.problem.maxChanges().isPresent()) {
            limitChanges();
        }
    }

    /** Returns about how many variables the program would have. */
    public static long variables(Instance instance) {
        return (long) instance.matrices.size()
                * instance.size
                * instance.allowedLinks().length
                * (instance.duplex ? 2 : 1);
    }

    private int[] addFlows(Demands demands) {
        int[] rooms = new int[instance.arcs];
        for (int link : links) {
            for (int direction = 0; direction < instance.directions; direction++) {
                rooms[instance.arcOf(link, direction)] = program.addConstraint(-INFINITY, 0);
                program.addTerm(rooms[instance.arcOf(link, direction)], countVariables[link], -1);
            }
        }
        double[][] received = new double[instance.size][instance.size];
        for (int demand = 0; demand < demands.count; demand++) {
            received[demands.source(demand)][demands.target(demand)] = demands.volume(demand);
            received[demands.source(demand)][demands.source(demand)] -= demands.volume(demand);
        }
        return IntStream.range(0, instance.size)
                .map(source -> received[source][source] < 0 ? addFlow(received[source], rooms) : -1)
                .toArray();
    }

    private int addFlow(double[] received, int[] rooms) {
        int[] balances = Arrays.stream(received)
                .mapToInt(volume ->
                        program.addConstraint(volume < 0 ? -INFINITY : volume, volume < 0 ? INFINITY : volume))
                .toArray();
        int first = program.variables().size();
        for (int arc = 0; arc < graph.arcs(); arc++) {
            int flow = program.addVariable(0, received[graph.head(arc)] < 0 ? 0 : INFINITY, 0);
            program.addTerm(balances[graph.head(arc)], flow, 1);
            program.addTerm(balances[graph.tail(arc)], flow, -1);
            program.addTerm(rooms[instance.arc(graph.tail(arc), graph.head(arc))], flow, 1);
        }
        return first;
    }

    private void limitChanges() {
        int changes = program.addConstraint(-INFINITY, instance.maxChanges - instance.forcedChanges());
        for (int link : links) {
            if (instance.inPlace(link) > 0) {
                int takenDown = program.addVariable(0, INFINITY, 0);
                int kept = program.addConstraint(instance.inPlace(link), INFINITY);
                program.addTerm(kept, countVariables[link], 1);
                program.addTerm(kept, takenDown, 1);
                program.addTerm(changes, takenDown, 1);
            }
        }
    }

    private void limit(int[] someLinks, double least, double most) {
        int row = program.addConstraint(least, most);
        for (int link : someLinks) {
            if (countVariables[link] >= 0) {
                program.addTerm(row, countVariables[link], 1);
            }
        }
    }

    /** Admits only the designs with no more lightpaths than this. */
    public void limitTo(int lightpaths) {
        limit(links, -INFINITY, lightpaths);
    }

    public void hint(Plan plan) {
        int[] counts = plan.counts();
        Arrays.stream(links).forEach(link -> program.hint(countVariables[link], counts[link]));
    }

    public LinearProgram program() {
        return program;
    }

    public static double bound(LinearSolution solution) {
        return Math.max(0, Math.ceil(solution.bound() - BOUND_TOLERANCE));
    }

    public int[] counts(LinearSolution solution) {
        int[] counts = new int[instance.arcs];
        Arrays.stream(links).forEach(link -> counts[link] = (int) Math.round(solution.value(countVariables[link])));
        return counts;
    }

    /** Splits the flows into paths. A demand that is too small for the solver to notice takes the fewest hops. */
    public Plan plan(LinearSolution solution) {
        int[] counts = counts(solution);
        Plan fewestHops = Openings.over(instance, counts);
        List<List<Plan.Share>> routes = new ArrayList<>();
        for (int matrix = 0; matrix < firstFlows.length; matrix++) {
            Demands demands = instance.matrices.get(matrix);
            double[][] flows = Arrays.stream(firstFlows[matrix])
                    .mapToObj(first -> first < 0 ? new double[0] : flows(solution, first, counts))
                    .toArray(double[][]::new);
            List<Plan.Share> shares = new ArrayList<>();
            for (Plan.Share whole : fewestHops.routes().get(matrix)) {
                List<Plan.Share> parts = paths(demands, whole.demand(), flows[demands.source(whole.demand())]);
                shares.addAll(parts.isEmpty() ? List.of(whole) : parts);
            }
            routes.add(shares);
        }
        return new Plan(instance, routes);
    }

    private double[] flows(LinearSolution solution, int first, int[] counts) {
        return IntStream.range(0, graph.arcs())
                .mapToDouble(arc ->
                        counts[instance.link(graph.tail(arc), graph.head(arc))] > 0 ? solution.value(first + arc) : 0)
                .toArray();
    }

    /** Takes a demand's paths out of its source's flow. */
    private List<Plan.Share> paths(Demands demands, int demand, double[] flows) {
        double[] lengths = new double[flows.length];
        ShortestPathTree tree = new ShortestPathTree(graph, lengths);
        List<Plan.Share> parts = new ArrayList<>();
        for (double left = demands.volume(demand); left > NOISE; ) {
            Arrays.setAll(lengths, arc -> flows[arc] > NOISE ? 1 : INFINITY);
            if (!tree.growUntil(demands.source(demand), demands.target(demand))) {
                break;
            }
            int[] path = tree.pathTo(demands.target(demand));
            double volume = Arrays.stream(path).mapToDouble(arc -> flows[arc]).reduce(left, Math::min);
            Arrays.stream(path).forEach(arc -> flows[arc] -= volume);
            left -= volume;
            Arrays.setAll(path, hop -> instance.arc(graph.tail(path[hop]), graph.head(path[hop])));
            parts.add(new Plan.Share(demand, path, volume));
        }
        return parts;
    }
}
