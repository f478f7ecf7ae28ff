package org.waveplan.solver.ga.topology.links;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.waveplan.model.topology.Topology;
import org.waveplan.search.genetic.Evolution;
import org.waveplan.search.genetic.Selection;
import org.waveplan.search.topology.BranchExchange;
import org.waveplan.search.topology.rewire.OldLinks;

/**
 * Replaces a whole generation by the children of parents drawn in proportion to their fitness. Nobody is sure to survive.
 *
 * @param crossover the probability that a pair mates, and is not copied
 * @param mutation the probability that a child has two links swapped
 * @param oldLinks a child beyond this retuning limit gives way to its parent
 */
public record Breeder(double crossover, double mutation, OldLinks oldLinks) {
    public List<Topology> breed(Evolution<Topology> parents, SplittableRandom random) {
        Selection<Topology> wheel = Selection.roulette(parents.individuals(), Selection.belowWorst(parents.costs()));
        int size = parents.individuals().size();
        List<Topology> children = new ArrayList<>();
        while (children.size() < size) {
            List<Topology> pair = List.of(wheel.draw(random), wheel.draw(random));
            List<Topology> offspring =
                    random.nextDouble() < crossover ? CycleCrossover.mate(pair.get(0), pair.get(1), random) : pair;
            for (int side = 0; side < 2 && children.size() < size; side++) {
                Topology child = offspring.get(side);
                child = random.nextDouble() < mutation ? BranchExchange.mutate(child, random) : child;
                children.add(oldLinks.countNew(child.heads()) <= oldLinks.mostNew() ? child : pair.get(side));
            }
        }
        return children;
    }
}
