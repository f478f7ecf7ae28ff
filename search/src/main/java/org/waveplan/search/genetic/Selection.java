package org.waveplan.search.genetic;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;

/** A way to draw parents from one generation, with replacement. */
public interface Selection<G> {
    G draw(SplittableRandom random);

    /**
     * Draws in proportion to fitness, in O(log n) time, or uniformly if nobody has any.
     *
     * @param fitness turns a cost, which may be infinite, into a finite weight of 0 or more
     */
    static <G> Selection<G> roulette(List<Individual<G>> individuals, DoubleUnaryOperator fitness) {
        double[] upTo = new double[individuals.size()];
        for (int slot = 0; slot < upTo.length; slot++) {
            upTo[slot] = (slot == 0 ? 0 : upTo[slot - 1])
                    + fitness.applyAsDouble(individuals.get(slot).cost());
        }
        double total = upTo[upTo.length - 1];
        if (total == 0) {
            return tournament(individuals, 1);
        }
        return random -> {
            double ball = random.nextDouble(total);
            int low = 0;
            int high = upTo.length - 1;
            while (low < high) {
                int middle = (low + high) >>> 1;
                if (upTo[middle] > ball) {
                    high = middle;
                } else {
                    low = middle + 1;
                }
            }
            return individuals.get(low).genome();
        };
    }

    /**
     * Returns a fitness for {@link #roulette} that needs neither the scale nor the sign of costs: from 0.01 for the worst
     * of these costs, and for any above it, to 1.01 for the best.
     */
    static DoubleUnaryOperator belowWorst(DoubleSummaryStatistics costs) {
        double range = costs.getMax() - costs.getMin();
        return cost -> 0.01 + (cost > costs.getMax() ? 0 : range > 0 ? (costs.getMax() - cost) / range : 1);
    }

    /** Draws so many individuals uniformly and takes the cheapest. */
    static <G> Selection<G> tournament(List<Individual<G>> individuals, int entrants) {
        return random -> {
            Individual<G> winner = individuals.get(random.nextInt(individuals.size()));
            for (int round = 1; round < entrants; round++) {
                Individual<G> rival = individuals.get(random.nextInt(individuals.size()));
                winner = rival.cost() < winner.cost() ? rival : winner;
            }
            return winner.genome();
        };
    }
}
