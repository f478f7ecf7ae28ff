package org.waveplan.solver.exact.milp;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.waveplan.api.lp.LinearProgram;
import org.waveplan.api.lp.LinearSolution;
import org.waveplan.model.NodePath;
import org.waveplan.model.topology.Retuning;
import org.waveplan.model.topology.Route;
import org.waveplan.model.topology.Topology;
import org.waveplan.model.topology.TopologyProblem;
import org.waveplan.search.topology.PartialTopology;

/**
 * The model of Skorin-Kapov and Labourdette, constraints (1) to (5): a 0/1 variable for each possible link, and on it a
 * flow for each source, which makes O(N³) variables. A link's capacity is the congestion of a known design, which no better
 * design exceeds. It has no cuts, because it is the baseline.
 */
final class FlowModel {
    private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

    /** Keeps the known design feasible in spite of rounding. */
    private static final double CAPACITY_MARGIN = 1e-4;

    private final TopologyProblem problem;
    private final int size;
    private final LinearProgram program = new LinearProgram();

    /** Volumes are given in this unit, since a solver's tolerances are absolute. */
    private final double unit;

    private final int[][] linkVariable;

    /** Builds the model, with a routed design as its first solution. */
    FlowModel(TopologyProblem problem, Topology known) {
        this.problem = problem;
        this.size = problem.size();
        this.unit = Arrays.stream(problem.traffic().toArray())
                .filter(volume -> volume > 0)
                .average()
                .orElse(1);
        this.linkVariable = new int[size][size];
        addLinks(known);
        addFlows(known);
        problem.retuning().ifPresent(this::addLimit);
    }

    LinearProgram program() {
        return program;
    }

    /** Returns the links of a solution that has values. */
    Topology topology(LinearSolution solution) {
        PartialTopology links = new PartialTopology(size, problem.degree());
        for (int from = 0; from < size; from++) {
            for (int to = 0; to < size; to++) {
                if (from != to && solution.value(linkVariable[from][to]) > 0.5) {
                    links.add(from, to);
                }
            }
        }
        return links.complete(new SplittableRandom(0));
    }

    /** Returns the solver's bound in the traffic's unit. */
    double bound(LinearSolution solution) {
        return Math.max(0, solution.bound() * unit);
    }

    private void addLinks(Topology known) {
        int[] transmitters = new int[size];
        int[] receivers = new int[size];
        for (int node = 0; node < size; node++) {
            transmitters[node] = program.addConstraint(problem.degree(), problem.degree());
            receivers[node] = program.addConstraint(problem.degree(), problem.degree());
        }
        for (int from = 0; from < size; from++) {
            for (int to = 0; to < size; to++) {
                if (from != to) {
                    linkVariable[from][to] = program.addIntegerVariable(0, 1, 0);
                    program.hint(linkVariable[from][to], known.link(from, to) < 0 ? 0 : 1);
                    program.addTerm(transmitters[from], linkVariable[from][to], 1);
                    program.addTerm(receivers[to], linkVariable[from][to], 1);
                }
            }
        }
    }

    private void addFlows(Topology known) {
        int congestion = program.addVariable(0, NO_LIMIT, 1);
        double capacity = problem.objective(known) / unit * (1 + CAPACITY_MARGIN);
        program.hint(congestion, capacity);
        double[][] knownFlows = flowsBySource(known);
        int[][] arrivals = addConservation();
        for (int from = 0; from < size; from++) {
            for (int to = 0; to < size; to++) {
                if (from != to) {
                    int withinCongestion = program.addConstraint(-NO_LIMIT, 0);
                    int withinCapacity = program.addConstraint(-NO_LIMIT, 0);
                    program.addTerm(withinCongestion, congestion, -1);
                    program.addTerm(withinCapacity, linkVariable[from][to], -capacity);
                    int knownLink = known.link(from, to);
                    for (int source = 0; source < size; source++) {
                        int flow = program.addVariable(0, NO_LIMIT, 0);
                        program.hint(flow, knownLink < 0 ? 0 : knownFlows[source][knownLink]);
                        program.addTerm(withinCongestion, flow, 1);
                        program.addTerm(withinCapacity, flow, 1);
                        program.addTerm(arrivals[source][to], flow, 1);
                        program.addTerm(arrivals[source][from], flow, -1);
                    }
                }
            }
        }
    }

    private double[][] flowsBySource(Topology design) {
        double[][] flows = new double[size][design.linkCount()];
        for (Route route : design.routes().orElseThrow()) {
            NodePath path = route.path();
            for (int hop = 0; hop < path.hops(); hop++) {
                flows[path.source()][design.link(path.node(hop), path.node(hop + 1))] += route.volume() / unit;
            }
        }
        return flows;
    }

    /** Returns the constraints on what each source's flow leaves at each node. That at the source follows from the rest. */
    private int[][] addConservation() {
        int[][] arrivals = new int[size][size];
        for (int source = 0; source < size; source++) {
            for (int node = 0; node < size; node++) {
                double volume = problem.traffic().volume(source, node) / unit;
                arrivals[source][node] = program.addConstraint(node == source ? -NO_LIMIT : volume, volume);
            }
        }
        return arrivals;
    }

    private void addLimit(Retuning limit) {
        int kept = program.addConstraint(limit.oldLinks().size() - limit.maxChanges(), NO_LIMIT);
        limit.oldLinks().forEach(link -> program.addTerm(kept, linkVariable[link.from()][link.to()], 1));
    }
}
