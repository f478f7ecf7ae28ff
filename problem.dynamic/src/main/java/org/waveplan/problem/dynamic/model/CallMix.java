package org.waveplan.problem.dynamic.model;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.waveplan.model.BadInputException;
import org.waveplan.model.Nodes;
import org.waveplan.model.Traffic;

/**
 * The distribution of calls, but for their load.
 *
 * @param weights in proportion to which pairs are drawn; empty if all are as likely
 * @param rates in Gb/s, each as likely
 * @param holdingCap what holding times stay below; may be infinite
 */
public record CallMix(Optional<Traffic> weights, List<Double> rates, double holdingCap) {
    /** Refuses what cannot be drawn from with a {@link BadInputException}. */
    public CallMix {
        rates = List.copyOf(rates);
        if (weights.filter(matrix -> !(matrix.total() > 0) || Double.isInfinite(matrix.total()))
                .isPresent()) {
            throw new BadInputException("the volumes of --traffic must add up to a finite number above 0");
        }
        if (rates.isEmpty() || !rates.stream().allMatch(rate -> rate > 0 && Double.isFinite(rate))) {
            throw new BadInputException("--rates must be finite and above 0");
        }
        if (!(holdingCap > 0)) {
            throw new BadInputException("--holding-cap is " + holdingCap + "; give a time above 0, such as 2");
        }
    }

    /** Shares a load out among the pairs. */
    public Traffic spread(double erlangs, Nodes nodes) {
        Traffic matrix = weights.orElseGet(() -> Traffic.uniform(nodes, 1));
        double total = matrix.total();
        return new Traffic(
                nodes,
                Arrays.stream(matrix.toArray())
                        .map(weight -> weight / total * erlangs)
                        .toArray());
    }
}
