package org.waveplan.evaluator.routing;

import java.util.Arrays;
import org.waveplan.api.lp.LinearProgram;
import org.waveplan.api.lp.LinearSolution;
import org.waveplan.model.Traffic;
import org.waveplan.model.topology.Topology;
import org.waveplan.search.topology.flow.Balancer;
import org.waveplan.search.topology.flow.Demands;
import org.waveplan.search.topology.flow.Flows;
import org.waveplan.search.topology.flow.Links;

/**
 * Least congestion as a linear program: a flow variable for each destination and link, conservation at each node, and
 * one limit on every link's load. Grouping the demands by destination loses nothing and saves a factor of N.
 */
public final class FlowProgram {
    /** Roughly the congestion in the program's units. Solvers' tolerances are absolute, and users' units are anything. */
    private static final double SCALED_CONGESTION = 1000;

    private static final int NO_VARIABLE = -1;

    private final LinearProgram program = new LinearProgram();
    private final Links links;
    private final double unit;
    private final int[] loadLimit;
    private final int[][] flowVariable;

    FlowProgram(Demands demands, Links links, double roughCongestion) {
        this.links = links;
        // Scaling by a power of two adds no rounding error.
        unit = Math.scalb(1.0, Math.getExponent(roughCongestion / SCALED_CONGESTION));
        int congestion = program.addVariable(0, Double.POSITIVE_INFINITY, 1);
        loadLimit = new int[links.count];
        for (int link = 0; link < links.count; link++) {
            loadLimit[link] = program.addConstraint(0, Double.POSITIVE_INFINITY);
            program.addTerm(loadLimit[link], congestion, 1);
        }
        flowVariable = new int[demands.commodities()][];
        for (int commodity = 0; commodity < flowVariable.length; commodity++) {
            flowVariable[commodity] = addCommodity(demands.destination[commodity], demands.volume[commodity]);
        }
    }

    /** Returns the program for a design, in the traffic's own units. */
    public static LinearProgram of(Traffic traffic, Topology design) {
        Links links = new Links(design.size(), design.degree());
        links.set(design.heads());
        return new FlowProgram(new Demands(traffic), links, SCALED_CONGESTION).program;
    }

    private int[] addCommodity(int destination, double[] volume) {
        int[] conservation = new int[links.nodes];
        for (int node = 0; node < links.nodes; node++) {
            if (node != destination) {
                conservation[node] = program.addConstraint(volume[node] / unit, volume[node] / unit);
            }
        }
        int[] variables = new int[links.count];
        for (int link = 0; link < links.count; link++) {
            if (!links.exists(link) || links.tail[link] == destination) {
                variables[link] = NO_VARIABLE;
                continue;
            }
            variables[link] = program.addVariable(0, Double.POSITIVE_INFINITY, 0);
            program.addTerm(loadLimit[link], variables[link], -1);
            program.addTerm(conservation[links.tail[link]], variables[link], 1);
            if (links.head[link] != destination) {
                program.addTerm(conservation[links.head[link]], variables[link], -1);
            }
        }
        return variables;
    }

    LinearProgram program() {
        return program;
    }

    /** Reads an optimal solution's flows, and any duals as link prices, into the balancer. */
    void read(LinearSolution solution, Balancer balancer) {
        Flows flows = balancer.flows;
        flows.clear();
        for (int commodity = 0; commodity < flowVariable.length; commodity++) {
            for (int link = 0; link < links.count; link++) {
                int variable = flowVariable[commodity][link];
                if (variable != NO_VARIABLE) {
                    flows.add(commodity, link, Math.max(0, solution.value(variable)) * unit);
                }
            }
        }
        if (solution.hasDuals()) {
            Arrays.setAll(balancer.price, link -> links.exists(link) ? Math.max(0, solution.dual(loadLimit[link])) : 0);
        }
        balancer.adopt(solution.hasDuals() ? 0 : solution.bound() * unit);
    }
}
