package org.waveplan.solver.ga.topology.flows;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.waveplan.model.Link;
import org.waveplan.model.NodePath;
import org.waveplan.model.topology.Route;
import org.waveplan.model.topology.Topology;
import org.waveplan.model.topology.TopologyProblem;
import org.waveplan.search.genetic.Individual;
import org.waveplan.search.topology.PartialTopology;
import org.waveplan.search.topology.Parts;
import org.waveplan.search.topology.rewire.OldLinks;

/**
 * The paper's first phase, which forces a member into the rules: it mends the degrees, puts a demand that has a link of
 * its own on that link, keeps what is sound of the other flows, and pushes what is missing onto lightly loaded paths.
 * Nothing is left in breach, so the paper's penalty for that is always zero. Safe to use from several threads.
 */
public final class Repair {
    /** Missing flow is pushed in parcels of at most this share of the demand, so that it can branch. */
    private static final double PARCEL = 0.5;

    private final TopologyProblem problem;
    private final List<Link> demands;
    private final OldLinks oldLinks;
    private final BooleanSupplier stopped;

    /** Takes the pairs with traffic, in the order of a member's flows. */
    public Repair(TopologyProblem problem, List<Link> demands, BooleanSupplier stopped) {
        this.problem = problem;
        this.demands = demands;
        this.oldLinks = new OldLinks(problem);
        this.stopped = stopped;
    }

    /** Returns the repaired member with the load of its busiest link; if it is stopped, the member as unusable. */
    public Individual<Member> apply(Member member) {
        SplittableRandom random = new SplittableRandom(member.seed);
        Topology topology = mendLinks(member, random);
        LinkLoads loads = new LinkLoads(topology);
        ConservedFlow conserved = new ConservedFlow(topology, loads);
        List<Integer> order =
                shuffled(IntStream.range(0, demands.size()).boxed().toList(), random);
        List<List<Route>> flows = new ArrayList<>(member.flows);
        for (int index : order) {
            Link demand = demands.get(index);
            List<Route> pieces = topology.link(demand.from(), demand.to()) < 0
                    ? flows.get(index)
                    : List.of(new Route(NodePath.of(demand.from(), demand.to()), volume(demand)));
            flows.set(index, conserved.of(pieces, demand.from(), demand.to(), volume(demand)));
        }
        for (int index : order) {
            if (pushMissing(demands.get(index), flows.get(index), loads) && stopped.getAsBoolean()) {
                return new Individual<>(member, Double.POSITIVE_INFINITY);
            }
        }
        return new Individual<>(new Member(topology.links(), flows, topology, member.seed), loads.busiest());
    }

    /** Links beyond the retuning limit give way to the parent's. */
    private Topology mendLinks(Member member, SplittableRandom random) {
        PartialTopology kept = new PartialTopology(problem.size(), problem.degree());
        shuffled(member.links, random).forEach(link -> kept.add(link.from(), link.to()));
        Topology mended = Parts.join(problem, kept.complete(random));
        return oldLinks.countNew(mended.heads()) <= oldLinks.mostNew() ? mended : member.topology;
    }

    /** Says whether any flow was missing. */
    private boolean pushMissing(Link demand, List<Route> routes, LinkLoads loads) {
        double missing = volume(demand);
        for (Route route : routes) {
            missing -= route.volume();
        }
        int parcels = (int) Math.ceil((missing / volume(demand) - ConservedFlow.NEGLIGIBLE) / PARCEL);
        for (int parcel = 0; parcel < parcels; parcel++) {
            double share = missing / parcels;
            Route route = new Route(loads.lightPath(demand.from(), demand.to(), share), share);
            loads.add(route);
            routes.add(route);
        }
        return parcels > 0;
    }

    private double volume(Link demand) {
        return problem.traffic().volume(demand.from(), demand.to());
    }

    private static <T> List<T> shuffled(List<T> items, SplittableRandom random) {
        List<T> copy = new ArrayList<>(items);
        Collections.shuffle(copy, new Random(random.nextLong()));
        return copy;
    }
}
