package org.waveplan.search.topology.lagrange;

import java.util.Arrays;
import org.waveplan.model.Certificate;
import org.waveplan.model.topology.TopologyProblem;
import org.waveplan.search.parallel.Effort;
import org.waveplan.search.parallel.Phase;

/**
 * Looks for the {@link Multipliers} with the highest {@link LagrangianBound}. A round solves every source's tree and the
 * {@link FractionalLinks}, and then moves each multiplier by how far its rule is broken. Steps shrink over the phase.
 * For one thread.
 */
public final class LagrangianAscent {

    // The first steps: of prices in typical hops, and of the others in mean demands times that.
    private static final double PRICE_STEP = 0.015;
    private static final double IDLE_CHARGE_STEP = 0.02;
    private static final double REWARD_STEP = 0.3;
    private static final double SOURCE_RENT_STEP = 0.1;
    private static final double DEPTH_RENT_STEP = 0.1;
    private static final double FIRST_TEMPERATURE = 0.3;
    private static final double LAST_STEP_SHARE = 0.03;

    /** Node prices move by whole ticks, which unsettles the rest, so they stay as they are after this share. */
    private static final double PRICES_SETTLED = 0.3;

    private static final double LEAST_ROUNDS_PER_NODE = 4;
    private static final double AMPLE_ROUNDS_PER_NODE = 100;

    /** Copying the multipliers costs as much as a round, so this share of what is left passes before the next copy. */
    private static final double SHARE_BETWEEN_KEEPINGS = 0.2;

    private final LagrangianBound bound;
    private final Multipliers multipliers;
    private final FractionalLinks links;
    private final Effort effort;
    private final int size;
    private final double[] rents;
    private final double[] loads;
    private final double[] smoothPrices;
    private final double[] relativeRewards;
    private final Adam prices;
    private final Adam idleCharges;
    private final Adam rewards;
    private final Adam[] depthRents;
    private final Adam[] sourceRents;
    private final SourceTree.Visitor slopesOfTree = this::addSlopes;
    private int source;

    /** Prepares an ascent. The degree must leave a choice of links. */
    public LagrangianAscent(TopologyProblem problem, Effort effort) {
        this.multipliers = new Multipliers(problem);
        this.bound = new LagrangianBound(problem, multipliers, effort);
        this.links = new FractionalLinks(bound, effort);
        this.effort = effort;
        this.size = problem.size();
        this.rents = new double[size * size];
        this.smoothPrices = new double[size];
        this.relativeRewards = new double[size * size];
        this.prices = new Adam(smoothPrices);
        this.idleCharges = new Adam(multipliers.idleCharges);
        this.rewards = new Adam(relativeRewards);
        this.depthRents = Arrays.stream(multipliers.depthRents).map(Adam::new).toArray(Adam[]::new);
        this.sourceRents = Arrays.stream(multipliers.sourceRents).map(Adam::new).toArray(Adam[]::new);
        this.loads = new double[size];
        Arrays.fill(smoothPrices, 1);
        double lastHops = LagrangianBound.fullTreeDepth(problem) - 1;
        Arrays.setAll(relativeRewards, pair -> bound.volumes[pair] * lastHops / rewardScale(pair));
    }

    /** Returns the effort after which the bound hardly rises any more. */
    public static double ampleEffort(TopologyProblem problem) {
        return AMPLE_ROUNDS_PER_NODE * problem.size() * roundEffort(problem);
    }

    /** Returns the effort below which the bound is unlikely to pass the closed forms. */
    public static double leastEffort(TopologyProblem problem) {
        return LEAST_ROUNDS_PER_NODE * problem.size() * roundEffort(problem);
    }

    private static double roundEffort(TopologyProblem problem) {
        double states = LagrangianBound.fullTreeDepth(problem) * Multipliers.TICKS / 2.0;
        return problem.size()
                * (double) problem.size()
                * (300 + states * (20 + 15.0 * problem.degree() + problem.size()));
    }

    /** Ascends for the phase, and returns the best multipliers that it kept; none if it ended within a few rounds. */
    public Certificate ascend(Phase phase) {
        Certificate best = Certificate.EMPTY;
        double highest = 0;
        double nextKeeping = 0;
        while (phase.goOn()) {
            double done = phase.done();
            double reached = round(done);
            if (reached > highest && done >= nextKeeping) {
                highest = reached;
                best = multipliers.toCertificate();
                nextKeeping = done + (1 - done) * SHARE_BETWEEN_KEEPINGS;
            }
        }
        return best;
    }

    /** Takes a step, and returns the bound there in mean demands. */
    private double round(double done) {
        double pace = StrictMath.pow(LAST_STEP_SHARE, done);
        move(pace, done < PRICES_SETTLED);
        Arrays.setAll(loads, bound::ownLoad);
        double paid = 0;
        for (source = 0; source < size; source++) {
            paid += bound.leastPayment(source);
            bound.tree.visit(slopesOfTree);
        }
        bound.sumRents(rents);
        links.balance(rents, FIRST_TEMPERATURE * pace);
        addSlopesOfNodes();
        addSlopesOfLinks();
        effort.add((80 + 5L * (sourceRents.length + depthRents.length)) * rents.length);
        return bound.congestion(paid, rents);
    }

    private void addSlopes(int from, int to, int depth, double times, double volume) {
        int pair = from * size + to;
        rewards.slopes[source * size + to] -= times;
        if (depth < depthRents.length) {
            depthRents[depth].slopes[pair] += times;
        }
        if (source < sourceRents.length) {
            sourceRents[source].slopes[pair] += times;
        }
        loads[from] += depth == 0 ? 0 : volume;
    }

    private void addSlopesOfNodes() {
        double paid = Double.MIN_NORMAL;
        for (int node = 0; node < size; node++) {
            paid += smoothPrices[node] * loads[node];
        }
        for (int node = 0; node < size; node++) {
            prices.slopes[node] = bound.degree * (loads[node] * size / paid - 1);
            idleCharges.slopes[node] = Math.abs(bound.surpluses[node]) / size;
        }
    }

    /** Completes the slopes with what the design offers. */
    private void addSlopesOfLinks() {
        for (int from = 0; from < size; from++) {
            for (int to = 0; to < size; to++) {
                int pair = from * size + to;
                double refunded = bound.idleRefund(from, to) > 0 ? links.shares[pair] * bound.directIdle(from, to) : 0;
                idleCharges.slopes[from] -= refunded / size;
                idleCharges.slopes[to] -= refunded / size;
                rewards.slopes[pair] += from == to ? 0 : 1;
            }
        }
        for (int depth = 0; depth < depthRents.length; depth++) {
            compareWithLinks(depthRents[depth].slopes, Math.pow(bound.degree, -depth));
        }
        for (Adam ofSource : sourceRents) {
            compareWithLinks(ofSource.slopes, 1);
        }
    }

    private void compareWithLinks(double[] uses, double linksPerUse) {
        double[] shares = links.shares;
        for (int pair = 0; pair < uses.length; pair++) {
            uses[pair] = uses[pair] * linksPerUse - shares[pair];
        }
    }

    private void move(double pace, boolean withPrices) {
        if (withPrices || multipliers.nodePrices[0] == 0) {
            prices.ascend(PRICE_STEP * pace, 1.0 / Multipliers.TICKS);
            // Only the ratios of the multipliers matter, so the mean price is held at 1.
            double mean = Arrays.stream(smoothPrices).sum() / size;
            for (int node = 0; node < size; node++) {
                smoothPrices[node] /= mean;
                double ticks = Math.rint(smoothPrices[node] * Multipliers.TICKS);
                multipliers.nodePrices[node] = Math.max(1, Math.min(Multipliers.HIGHEST_NODE_PRICE, ticks));
            }
        }
        idleCharges.ascend(IDLE_CHARGE_STEP * pace, Double.NEGATIVE_INFINITY);
        rewards.ascend(REWARD_STEP * pace, Double.NEGATIVE_INFINITY);
        Arrays.setAll(multipliers.rewards, pair -> relativeRewards[pair] * rewardScale(pair));
        bound.capMultipliers();
        Arrays.setAll(relativeRewards, pair -> multipliers.rewards[pair] / rewardScale(pair));
        for (Adam ofDepth : depthRents) {
            ofDepth.ascend(DEPTH_RENT_STEP * pace, 0);
        }
        for (Adam ofSource : sourceRents) {
            ofSource.ascend(SOURCE_RENT_STEP * pace, 0);
        }
    }

    /** The reward of a large demand has further to go. */
    private double rewardScale(int pair) {
        return (1 + bound.volumes[pair]) / 2;
    }
}
