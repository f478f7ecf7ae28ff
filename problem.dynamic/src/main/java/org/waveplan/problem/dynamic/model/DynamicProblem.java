package org.waveplan.problem.dynamic.model;

import java.util.DoubleSummaryStatistics;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.waveplan.model.InvalidDesignException;
import org.waveplan.model.Problem;
import org.waveplan.problem.dynamic.model.Blocking.Pair;
import org.waveplan.problem.dynamic.model.Blocking.Share;

/**
 * Calls that come and go. Its "design" is a measurement, which only a rerun or a log can confirm; what is checked here
 * is that the figures agree with each other and with the instance.
 *
 * @param calls how many are to be counted; a run that is stopped has fewer
 */
public record DynamicProblem(Plant plant, Load load, long calls) implements Problem<Blocking> {
    public static final String KIND = "dynamic";

    /** Sums of Gb/s depend on their order. */
    private static final double ROUNDING = 1e-6;

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public double objective(Blocking design) {
        return design.calls().mean();
    }

    @Override
    public void validate(Blocking design) {
        checkShares(design.calls(), design.gbps(), "all pairs");
        require(design.calls().offered() <= calls, "more calls were counted than the instance's " + calls);
        require(design.warmUp() >= 0, "the warm-up is below 0");
        require(
                design.replications() >= 1
                        && design.replications() <= design.calls().offered(),
                "each replication must have a call, and there must be one");
        checkLoad(design);
        checkPairs(design);
        require(
                design.fibreUse().size() == plant.fibres().fibreCount()
                        && design.fibreUse().stream().allMatch(use -> use >= 0 && use <= 1),
                "each fibre needs a use from 0 to 1");
    }

    private void checkLoad(Blocking design) {
        if (load instanceof Load.Target) {
            require(design.erlangs().orElse(0) > 0, "the load at which the calls were counted is missing");
            design.trials().forEach(trial -> checkCalls(trial.calls(), "the load " + trial.erlangs()));
        } else {
            OptionalDouble posed =
                    load instanceof Load.Fixed fixed ? OptionalDouble.of(fixed.erlangs()) : OptionalDouble.empty();
            require(
                    design.erlangs().equals(posed) && design.trials().isEmpty(),
                    "the calls were counted at another load than the instance's");
        }
    }

    private void checkPairs(Blocking design) {
        int size = plant.size();
        int last = -1;
        for (Pair pair : design.pairs()) {
            require(
                    Math.min(pair.source(), pair.target()) >= 0
                            && Math.max(pair.source(), pair.target()) < size
                            && pair.source() != pair.target()
                            && pair.source() * size + pair.target() > last,
                    "the pairs must join two nodes of the network each, and stand in order, each once");
            last = pair.source() * size + pair.target();
            String name = plant.fibres().network().nodes().describe(pair.source(), pair.target());
            checkShares(pair.calls(), pair.gbps(), name);
            if (load instanceof Load.Drawn drawn) {
                require(
                        drawn.mix()
                                .weights()
                                .filter(weights -> weights.volume(pair.source(), pair.target()) == 0)
                                .isEmpty(),
                        name + " has calls, but no traffic");
            }
        }
        checkSum(design, Pair::calls, design.calls(), 0, "calls");
        checkSum(design, Pair::gbps, design.gbps(), ROUNDING * design.gbps().offered(), "Gb/s");
        if (load instanceof Load.Drawn drawn) {
            DoubleSummaryStatistics rates = drawn.mix().rates().stream()
                    .mapToDouble(Double::doubleValue)
                    .summaryStatistics();
            require(
                    fits(design.gbps().offered(), design.calls().offered(), rates)
                            && fits(design.gbps().blocked(), design.calls().blocked(), rates),
                    "the Gb/s are not those of so many calls at the instance's rates");
        }
    }

    private static boolean fits(double gbps, double calls, DoubleSummaryStatistics rates) {
        return gbps >= calls * rates.getMin() * (1 - ROUNDING) && gbps <= calls * rates.getMax() * (1 + ROUNDING);
    }

    private static void checkSum(
            Blocking design, Function<Pair, Share> part, Share total, double tolerance, String unit) {
        double offered =
                design.pairs().stream().map(part).mapToDouble(Share::offered).sum();
        double blocked =
                design.pairs().stream().map(part).mapToDouble(Share::blocked).sum();
        require(
                Math.abs(offered - total.offered()) <= tolerance && Math.abs(blocked - total.blocked()) <= tolerance,
                "the " + unit + " of the pairs do not add up to the total");
    }

    private static void checkShares(Share calls, Share gbps, String whose) {
        checkCalls(calls, whose);
        checkShare(gbps, whose);
        require((calls.blocked() == 0) == (gbps.blocked() == 0), "only blocked calls can block Gb/s, at " + whose);
    }

    private static void checkCalls(Share calls, String whose) {
        checkShare(calls, whose);
        require(calls.offered() % 1 == 0 && calls.blocked() % 1 == 0, "the calls of " + whose + " are not whole");
    }

    private static void checkShare(Share share, String whose) {
        require(
                share.offered() > 0 && share.blocked() >= 0 && share.blocked() <= share.offered(),
                "what is blocked of " + whose + " is no part of what is offered");
        require(
                share.low() >= 0 && share.low() <= share.mean() && share.mean() <= share.high() && share.high() <= 1,
                "the interval of " + whose + " does not hold its blocked share");
    }

    private static void require(boolean rule, String offence) {
        if (!rule) {
            throw new InvalidDesignException(offence);
        }
    }
}
