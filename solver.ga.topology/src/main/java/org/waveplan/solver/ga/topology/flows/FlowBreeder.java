package org.waveplan.solver.ga.topology.flows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waveplan.model.Link;
import org.waveplan.model.NodePath;
import org.waveplan.model.topology.Route;
import org.waveplan.model.topology.Topology;
import org.waveplan.model.topology.TopologyProblem;
import org.waveplan.search.genetic.Evolution;
import org.waveplan.search.genetic.Selection;

/** The paper's second phase: the fittest member survives, and the others come from crossover or mutation. */
public final class FlowBreeder {
    /** Links within this share of the highest load count as the most heavily loaded. */
    private static final double NEARLY_BUSIEST = 0.98;

    /** How many of the routes over those links a late mutation changes, on average. */
    private static final double ROUTES_MUTATED = 3;

    private final TopologyProblem problem;
    private final List<Link> demands;
    private final double crossover;
    private final SplittableRandom random;

    /** Takes the pairs with traffic, by source, and the probability that an operator is the crossover. */
    public FlowBreeder(TopologyProblem problem, List<Link> demands, double crossover, SplittableRandom random) {
        this.problem = problem;
        this.demands = demands;
        this.crossover = crossover;
        this.random = random;
    }

    /** Returns a member without flow, which the repair places in a random order. */
    public Member firstMember(Topology topology) {
        return new Member(
                topology.links(), Collections.nCopies(demands.size(), List.of()), topology, random.nextLong());
    }

    /** Returns the next generation, unrepaired but for the first. A late one has the second kind of mutation. */
    public List<Member> breed(Evolution<Member> parents, boolean late) {
        Selection<Member> wheel = Selection.roulette(parents.individuals(), Selection.belowWorst(parents.costs()));
        Member fittest = parents.best().genome();
        int size = parents.individuals().size();
        List<Member> children = new ArrayList<>(List.of(fittest));
        while (children.size() < size) {
            if (random.nextDouble() < crossover) {
                Member mother = wheel.draw(random);
                Member father = wheel.draw(random);
                int cut = random.nextInt(1, problem.size() * problem.size());
                children.add(splice(mother, father, cut));
                children.add(splice(father, mother, cut));
            } else if (late) {
                children.add(relieveBusiestLinks(fittest));
            } else {
                children.add(mutateEveryLine(
                        parents.individuals().get(random.nextInt(size)).genome()));
            }
        }
        return children.subList(0, size);
    }

    /** Takes the pairs of nodes before the cut, with their links and their demands' flows, from the first parent. */
    private Member splice(Member front, Member back, int cut) {
        List<Link> links = Stream.concat(
                        front.links.stream().filter(link -> cell(link) < cut),
                        back.links.stream().filter(link -> cell(link) >= cut))
                .toList();
        List<List<Route>> flows = IntStream.range(0, demands.size())
                .mapToObj(index -> (cell(demands.get(index)) < cut ? front : back).flows.get(index))
                .toList();
        return new Member(links, flows, front.topology, random.nextLong());
    }

    private int cell(Link pair) {
        return pair.from() * problem.size() + pair.to();
    }

    /** Flips one entry in each row of Z, and changes each demand's flow on one link. */
    private Member mutateEveryLine(Member parent) {
        List<Link> links = new ArrayList<>(parent.links);
        for (int from = 0; from < problem.size(); from++) {
            Link flipped = new Link(from, (from + random.nextInt(1, problem.size())) % problem.size());
            if (!links.remove(flipped)) {
                links.add(flipped);
            }
        }
        List<List<Route>> flows = new ArrayList<>();
        for (int index = 0; index < demands.size(); index++) {
            Link link = parent.links.get(random.nextInt(parent.links.size()));
            double volume = problem.traffic()
                    .volume(demands.get(index).from(), demands.get(index).to());
            List<Route> pieces = new ArrayList<>(parent.flows.get(index));
            pieces.add(new Route(NodePath.of(link.from(), link.to()), random.nextDouble(-1, 1) * volume));
            flows.add(pieces);
        }
        return new Member(links, flows, parent.topology, random.nextLong());
    }

    /** Takes a random share off some routes over the most heavily loaded links, for the repair to place anew. */
    private Member relieveBusiestLinks(Member fittest) {
        double[] loads = fittest.design().loads();
        double heavy = NEARLY_BUSIEST * Arrays.stream(loads).max().orElseThrow();
        Predicate<Route> overHeavyLink = route -> IntStream.range(
                        0, route.path().hops())
                .anyMatch(hop -> loads[
                                fittest.topology.link(
                                        route.path().node(hop), route.path().node(hop + 1))]
                        >= heavy);
        double chance = ROUTES_MUTATED
                / fittest.flows.stream()
                        .flatMap(List::stream)
                        .filter(overHeavyLink)
                        .count();
        List<List<Route>> flows = new ArrayList<>();
        for (List<Route> routes : fittest.flows) {
            List<Route> pieces = new ArrayList<>(routes);
            pieces.replaceAll(route -> random.nextDouble() < chance && overHeavyLink.test(route)
                    ? new Route(route.path(), route.volume() * random.nextDouble())
                    : route);
            flows.add(pieces);
        }
        return new Member(fittest.links, flows, fittest.topology, random.nextLong());
    }
}
