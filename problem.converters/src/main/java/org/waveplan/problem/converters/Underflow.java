package org.waveplan.problem.converters;

import java.math.BigInteger;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.waveplan.model.converters.ConverterProblem;
import org.waveplan.model.converters.Placement;
import org.waveplan.search.blocking.BlockingModel;
import org.waveplan.search.blocking.bound.Combinations;
import org.waveplan.search.blocking.bound.Sites;

/** Ranks placements by the logarithm of their blocking, where the blocking itself is too small for a double. */
final class Underflow {
    /** Below this, terms of the formula lose digits or become 0. */
    static final double SMALLEST_BLOCKING = 1e-300;

    /** The most routes that are worked out over all placements, which takes a few seconds. */
    private static final long MOST_ROUTES = 60_000_000;

    private Underflow() {}

    /** Returns the best placement, or nothing if they are too many to try or the run is stopped. */
    static Optional<Placement> best(ConverterProblem problem, BooleanSupplier stopped) {
        Sites sites = Sites.of(problem);
        Combinations choices = sites.choices();
        if (choices.atMost(1)) {
            return Optional.of(sites.first());
        }
        if (!choices.atMost(
                MOST_ROUTES / problem.network().size() / problem.network().size())) {
            return Optional.empty();
        }
        Placement best = sites.first();
        double least = Double.POSITIVE_INFINITY;
        int[] choice = choices.at(BigInteger.ZERO);
        do {
            if (stopped.getAsBoolean()) {
                return Optional.empty();
            }
            double logarithm = logBlocked(problem, sites.placement(choice));
            if (logarithm < least) {
                least = logarithm;
                best = sites.placement(choice);
            }
        } while (choices.advance(choice));
        return Optional.of(best);
    }

    /** Returns the logarithm of the Erlangs that are lost. Failures this rare simply add up along a route. */
    private static double logBlocked(ConverterProblem problem, Placement placement) {
        int size = problem.network().size();
        double[] firstSegmentBusy = new double[size];
        double[] laterSegments = new double[size];
        double[] route = new double[size];
        double total = Double.NEGATIVE_INFINITY;
        for (int target = 0; target < size; target++) {
            route[target] = Double.NEGATIVE_INFINITY;
            for (int source : problem.routes().sources(target)) {
                int next = problem.routes().nextHop(source, target);
                boolean ends = next == target || placement.contains(next);
                firstSegmentBusy[source] =
                        BlockingModel.either(problem.linkLoad(source, next), ends ? 0 : firstSegmentBusy[next]);
                laterSegments[source] = ends ? route[next] : laterSegments[next];
                route[source] =
                        logOfSum(problem.wavelengths() * Math.log(firstSegmentBusy[source]), laterSegments[source]);
                total = logOfSum(
                        total, route[source] + Math.log(problem.traffic().volume(source, target)));
            }
        }
        return total;
    }

    private static double logOfSum(double first, double second) {
        double larger = Math.max(first, second);
        return larger == Double.NEGATIVE_INFINITY
                ? larger
                : larger + Math.log1p(Math.exp(Math.min(first, second) - larger));
    }
}
