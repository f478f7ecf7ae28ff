package org.waveplan.solver.mplambdas.wiring;

import java.util.Arrays;
import org.waveplan.search.backbone.Effort;
import org.waveplan.search.backbone.Homing;
import org.waveplan.solver.mplambdas.core.Core;

/**
 * Measures a core by the best fractional routing on it: total load, plus a penalty on uneven load.
 *
 * <p>Each fibre has a length, and a flow spreads over all its walks in proportion to exp(-length), as in logit traffic
 * assignment. One matrix inversion, O(M³), sums the walks between all OXCs. Lengthening the fuller fibres climbs the
 * dual of the routing problem, and every dual value is below the measure, so a poor core is rejected after a step or
 * two. The settled lengths also tell which routes a tight lighting should use.
 */
final class SoftFlow {
    /** How far the mean length lies above the least: the larger, the more strictly flows keep to shortest paths. */
    private static final double SHARPNESS = 10;

    private static final double SETTLED = 0.001;
    private static final double SMALLEST_SUM = 1e-280;
    private static final double CONVERGENCE_MARGIN = 0.5;
    private static final double FIRST_STEP_PER_HOP = 1.5;
    private static final double STEP_AFTER_FALL = 0.5;
    private static final double STEP_AFTER_RISE = 1.15;
    private static final double LEAST_WANTED_SHARE = 0.05;
    private static final int FEWEST_STEPS = 3;
    private static final long WORK_PER_CELL = 50;
    private static final long WORK_PER_FIBRE = 60;
    private static final long WORK_PER_FLOW = 30;

    private final Homing homing;
    private final Core core;
    private final Effort effort;
    private final double balance;
    private final double leastLength;
    private final double meanLength;
    private final double[] lengths;
    private final double[] bestLengths;
    private final double[] weights;
    private final double[] loads;
    private final double[][] walks;
    private final double[][] pull;
    private final double[][] arriving;
    private final double meanLoad;
    private final double firstStep;

    /** The balance weighs uneven load: it is the length that a fibre gains from twice the mean load. */
    SoftFlow(Homing homing, Core core, double balance, Effort effort) {
        this.balance = balance;
        this.homing = homing;
        this.core = core;
        this.effort = effort;
        int oxcs = core.oxcs();
        // With lengths below log(degree) the sum over ever longer walks would not converge.
        leastLength = StrictMath.log(core.fibres() / (double) oxcs) + CONVERGENCE_MARGIN;
        meanLength = leastLength + SHARPNESS;
        lengths = new double[core.fibres()];
        Arrays.fill(lengths, meanLength);
        bestLengths = lengths.clone();
        weights = new double[lengths.length];
        loads = new double[lengths.length];
        walks = new double[oxcs][oxcs];
        pull = new double[oxcs][oxcs];
        arriving = new double[oxcs][oxcs];
        route();
        double hops = Arrays.stream(loads).sum();
        meanLoad = hops / loads.length;
        firstStep = FIRST_STEP_PER_HOP
                * Arrays.stream(homing.remoteFlows()).map(homing::volume).sum()
                / hops;
    }

    /** Returns the work of one step. */
    static long workOfStep(Homing homing, int links) {
        long oxcs = homing.oxcs();
        return oxcs * oxcs * (oxcs + WORK_PER_CELL) / 2
                + 2L * links * (oxcs + WORK_PER_FIBRE)
                + WORK_PER_FLOW * homing.remoteFlows().length;
    }

    /** Returns the fibres' lengths, which the caller may save and put back. */
    double[] lengths() {
        return lengths;
    }

    /** Forgets half of what was learnt about a link that has moved. */
    void linkMoved(int link) {
        double length = (lengths[2 * link] + lengths[2 * link + 1] + 2 * meanLength) / 4;
        lengths[2 * link] = length;
        lengths[2 * link + 1] = length;
        restoreMeanLength();
    }

    /**
     * Improves the lengths until they settle or the measure is known to exceed the cutoff.
     *
     * @return the measure in mean fibre loads; infinite if paths are too long for doubles
     */
    double settle(int mostSteps, double cutoff) {
        double last = dualValue();
        double best = last;
        double stepSize = firstStep;
        System.arraycopy(lengths, 0, bestLengths, 0, lengths.length);
        for (int step = 0; step < mostSteps && best <= cutoff && Double.isFinite(best) && !effort.stopped(); step++) {
            lengthenFullFibres(stepSize);
            double value = dualValue();
            if (!Double.isFinite(value)) {
                break;
            }
            if (value > best) {
                best = value;
                System.arraycopy(lengths, 0, bestLengths, 0, lengths.length);
            }
            if (value >= last && value < last + SETTLED && step >= FEWEST_STEPS && Double.isFinite(cutoff)) {
                break;
            }
            stepSize *= value < last ? STEP_AFTER_FALL : STEP_AFTER_RISE;
            last = value;
        }
        System.arraycopy(bestLengths, 0, lengths, 0, lengths.length);
        return best;
    }

    private double dualValue() {
        double totalLength = route();
        if (!Double.isFinite(totalLength) || meanLoad == 0) {
            return Double.POSITIVE_INFINITY;
        }
        double spread = 0;
        for (double length : lengths) {
            spread += (length - meanLength) * (length - meanLength);
        }
        return (totalLength / meanLoad - spread / (2 * balance)) / meanLength;
    }

    private void lengthenFullFibres(double stepSize) {
        double level = 0;
        int adjustable = 0;
        for (int fibre = 0; fibre < lengths.length; fibre++) {
            if (lengths[fibre] > leastLength) {
                level += loads[fibre] - loadExplainedByLength(fibre);
                adjustable++;
            }
        }
        level /= adjustable;
        for (int fibre = 0; fibre < lengths.length; fibre++) {
            double wanted = Math.max(LEAST_WANTED_SHARE * meanLoad, level + loadExplainedByLength(fibre));
            lengths[fibre] += stepSize * 2 * (loads[fibre] - wanted) / (loads[fibre] + wanted);
        }
        restoreMeanLength();
    }

    private double loadExplainedByLength(int fibre) {
        return meanLoad * (lengths[fibre] - meanLength) / balance;
    }

    private void restoreMeanLength() {
        double surplus = 0;
        for (double length : lengths) {
            surplus += Math.max(0, length - leastLength);
        }
        double scale = lengths.length * SHARPNESS / surplus;
        for (int fibre = 0; fibre < lengths.length; fibre++) {
            lengths[fibre] = leastLength + scale * Math.max(0, lengths[fibre] - leastLength);
        }
    }

    /** Sets the loads, and returns the sum of all lightpaths' softened distances. */
    private double route() {
        effort.spend(workOfStep(homing, core.links()));
        for (int oxc = 0; oxc < walks.length; oxc++) {
            Arrays.fill(walks[oxc], 0);
            Arrays.fill(pull[oxc], 0);
            Arrays.fill(arriving[oxc], 0);
        }
        double totalLength = sumWalks() ? pullFlows() : Double.POSITIVE_INFINITY;
        if (Double.isFinite(totalLength)) {
            loadFibres();
        }
        return totalLength;
    }

    /** Kleene's elimination of (I - A)⁻¹, which only adds positive terms and so keeps tiny sums accurate. */
    private boolean sumWalks() {
        for (int fibre = 0; fibre < lengths.length; fibre++) {
            weights[fibre] = StrictMath.exp(-lengths[fibre]);
            walks[core.from(fibre)][core.to(fibre)] = weights[fibre];
        }
        for (int via = 0; via < walks.length; via++) {
            double[] onward = walks[via];
            if (onward[via] >= 1) {
                return false;
            }
            double loops = 1 / (1 - onward[via]);
            for (int to = 0; to < onward.length; to++) {
                onward[to] *= loops;
            }
            for (int from = 0; from < walks.length; from++) {
                if (from != via) {
                    addScaled(walks[from], onward, walks[from][via]);
                }
            }
        }
        for (int oxc = 0; oxc < walks.length; oxc++) {
            walks[oxc][oxc] += 1;
        }
        return true;
    }

    /** Sets {@code pull[exit][entry]} to the lightpaths for each unit of walk weight between the two. */
    private double pullFlows() {
        double totalLength = 0;
        for (int flow : homing.remoteFlows()) {
            int[] entries = homing.entries(flow);
            int[] exits = homing.exits(flow);
            // A site of one OXC counts twice, which shifts every core's measure alike.
            int entry = entries[0];
            int otherEntry = entries[entries.length - 1];
            int exit = exits[0];
            int otherExit = exits[exits.length - 1];
            double sum = walks[entry][exit]
                    + walks[entry][otherExit]
                    + walks[otherEntry][exit]
                    + walks[otherEntry][otherExit];
            if (sum < SMALLEST_SUM) {
                return Double.POSITIVE_INFINITY;
            }
            totalLength -= homing.volume(flow) * StrictMath.log(sum);
            double perWeight = homing.volume(flow) / sum;
            pull[exit][entry] += perWeight;
            pull[exit][otherEntry] += perWeight;
            pull[otherExit][entry] += perWeight;
            pull[otherExit][otherEntry] += perWeight;
        }
        return totalLength;
    }

    private void loadFibres() {
        for (int exit = 0; exit < walks.length; exit++) {
            for (int entry = 0; entry < walks.length; entry++) {
                addScaled(arriving[exit], walks[entry], pull[exit][entry]);
            }
        }
        for (int fibre = 0; fibre < loads.length; fibre++) {
            int from = core.from(fibre);
            double[] onward = walks[core.to(fibre)];
            double sum = 0;
            for (int exit = 0; exit < onward.length; exit++) {
                sum += arriving[exit][from] * onward[exit];
            }
            loads[fibre] = sum * weights[fibre];
        }
    }

    private static void addScaled(double[] sum, double[] row, double factor) {
        if (factor != 0) {
            for (int index = 0; index < sum.length; index++) {
                sum[index] += factor * row[index];
            }
        }
    }
}
