package org.waveplan.solver.ga.topology.flows;

import java.util.List;
import org.waveplan.model.Link;
import org.waveplan.model.topology.Route;
import org.waveplan.model.topology.Topology;

/**
 * The paper's matrices Z and FLOW, both kept sparse. Until it is repaired, a member may break any rule. Members are equal
 * only if they are the same, since comparing flows would cost as much as repairing them.
 */
public final class Member {
    /** The ones of Z. */
    final List<Link> links;

    /** For each demand, pieces that add up to its flow on each link. After repair they are its routes. */
    final List<List<Route>> flows;

    /** The links of a repaired member; before that, those of its parent. */
    final Topology topology;

    /** For the random choices of the repair, which runs on any thread. */
    final long seed;

    Member(List<Link> links, List<List<Route>> flows, Topology topology, long seed) {
        this.links = links;
        this.flows = flows;
        this.topology = topology;
        this.seed = seed;
    }

    /** Returns a repaired member's links. */
    public Topology topology() {
        return topology;
    }

    /** Returns a repaired member's links and routes. */
    public Topology design() {
        return topology.withRoutes(flows.stream().flatMap(List::stream).toList());
    }
}
