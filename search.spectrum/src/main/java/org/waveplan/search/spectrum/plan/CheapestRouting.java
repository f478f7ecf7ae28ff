package org.waveplan.search.spectrum.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.waveplan.search.graph.MinHeap;
import org.waveplan.search.graph.ShortestPathTree;

/**
 * Finds the cheapest way to carry a demand at given prices, with a lower bound that holds over all paths. For one
 * thread.
 *
 * <p>A pair of routes is found by best-first branch and bound on failures. Either the working route survives a failure,
 * or it may not: then the backup must, and a shared one pays that failure's prices. A branch finds its two routes
 * separately, which costs no more than any pair in it, and is split at a failure of its working route that the backup
 * has not yet reckoned with.
 */
public final class CheapestRouting {
    private static final int NO_FAILURE = -1;

    /**
     * What carrying one demand costs.
     *
     * @param atLeast positive infinity if it is proven that there is no way
     * @param best the cheapest that was found
     */
    public record Quote(double atLeast, @Nullable Routing best) {}

    private record Branch(
            @Nullable Branch parent,
            int failure,
            boolean cutsWorking,
            int depth,
            SizedRoute working,
            SizedRoute backup,
            double cost,
            double backupCost) {}

    private final Instance instance;
    private final Prices prices;
    private final CheapestRoute finder;
    private final double[] fullPrices;
    private final double[] backupPrices;
    private final ShortestPathTree toTarget;
    private final double[] @Nullable [] ahead;
    private final boolean[] reckoned;
    private final List<Branch> branches = new ArrayList<>();
    private final MinHeap open = new MinHeap();
    private @Nullable Routing best;
    private double bestCost;

    public CheapestRouting(Instance instance, Prices prices) {
        this.instance = instance;
        this.prices = prices;
        finder = new CheapestRoute(instance);
        fullPrices = prices.full();
        backupPrices = new double[fullPrices.length];
        toTarget = new ShortestPathTree(instance.graph().reversed(), instance.linkPrices(prices));
        ahead = new double[instance.graph().nodes()][];
        reckoned = new boolean[instance.failureCount()];
    }

    /** Returns a measure of the time spent so far that repeats. */
    public long work() {
        return finder.work();
    }

    /** Prices a demand. The bound is exact unless more than {@code effort} branches would have to be split. */
    public Quote quote(Commodity commodity, int effort) {
        SizedRoute working = cheapestAlone(commodity);
        if (working == null || !commodity.isProtected()) {
            return new Quote(finder.cost(), working == null ? null : new Routing(working, null));
        }
        double workingCost = finder.cost();
        best = null;
        bestCost = Double.POSITIVE_INFINITY;
        branches.clear();
        open.clear();
        protect(commodity, working);
        double backupCost = commodity.shares() ? 0 : workingCost;
        add(new Branch(null, NO_FAILURE, false, 0, working, working, workingCost + backupCost, backupCost));
        for (int split = 0; !open.isEmpty(); split++) {
            double least = open.leastKey();
            Branch branch = branches.get(open.pop());
            if (branch.cost() >= bestCost * (1 - CheapestRoute.TIE_SHARE)) {
                return new Quote(Math.max(0, Math.min(least, bestCost)), best);
            }
            if (split >= effort) {
                if (!branch.working().equals(working)) {
                    protect(commodity, branch.working());
                }
                return new Quote(Math.max(0, least), best);
            }
            split(commodity, branch);
        }
        return new Quote(bestCost, best);
    }

    /** Returns the cheapest backup for a working route, if there is one. */
    public @Nullable SizedRoute backupFor(Commodity commodity, SizedRoute working) {
        return cheapestBackup(commodity, working.failures, working.failures.length);
    }

    /** Returns the cheapest backup for a working route that survives one more failure, if there is one. */
    public @Nullable SizedRoute backupFor(Commodity commodity, SizedRoute working, int survived) {
        finder.avoid(survived);
        return backupFor(commodity, working);
    }

    private void protect(Commodity commodity, SizedRoute working) {
        SizedRoute backup = backupFor(commodity, working);
        if (backup != null) {
            consider(commodity, new Routing(working, backup));
        }
    }

    private void consider(Commodity commodity, Routing routing) {
        double cost = prices.of(commodity, routing);
        if (cost < bestCost) {
            best = routing;
            bestCost = cost;
        }
    }

    private void split(Commodity commodity, Branch branch) {
        if (branch.working().isDisjointFrom(branch.backup())) {
            consider(commodity, new Routing(branch.working(), branch.backup()));
        }
        int[] cutting = new int[branch.depth() + 1];
        int count = 0;
        for (Branch at = branch; at != null; at = at.parent()) {
            if (at.cutsWorking()) {
                cutting[count++] = at.failure();
            }
        }
        int failure = weightiestFailure(commodity, branch, cutting, count);
        if (failure == NO_FAILURE) {
            return;
        }
        cutting[count++] = failure;
        int depth = branch.depth() + 1;
        SizedRoute backup = cheapestBackup(commodity, cutting, count);
        if (backup != null) {
            double cost = prices.alone(branch.working()) + finder.cost();
            add(new Branch(branch, failure, true, depth, branch.working(), backup, cost, finder.cost()));
        }
        finder.avoid(failure);
        for (Branch at = branch; at != null && at.depth() > 0; at = at.parent()) {
            if (!at.cutsWorking()) {
                finder.avoid(at.failure());
            }
        }
        SizedRoute working = cheapestAlone(commodity);
        if (working != null) {
            double cost = finder.cost() + branch.backupCost();
            add(new Branch(branch, failure, false, depth, working, branch.backup(), cost, branch.backupCost()));
        }
    }

    /** Without one, the branch's routes are a pair that costs no more than the branch says. */
    private int weightiestFailure(Commodity commodity, Branch branch, int[] cutting, int count) {
        for (int place = 0; place < count; place++) {
            reckoned[cutting[place]] = true;
        }
        int weightiest = NO_FAILURE;
        double most = -1;
        for (int failure : branch.working().failures) {
            if (reckoned[failure]) {
                continue;
            }
            boolean cutsBoth = Arrays.binarySearch(branch.backup().failures, failure) >= 0;
            double weight = commodity.shares() ? prices.underFailure(branch.backup().cliques, failure) : 0;
            if (cutsBoth) {
                for (int link : instance.linksCutBy(failure)) {
                    weight += fullPrices[instance.resource(link)];
                }
            }
            if ((cutsBoth || weight > 0) && weight > most) {
                weightiest = failure;
                most = weight;
            }
        }
        for (int place = 0; place < count; place++) {
            reckoned[cutting[place]] = false;
        }
        return weightiest;
    }

    /** Among branches of equal cost the deepest goes first, since it is nearest to a pair. */
    private void add(Branch branch) {
        double step = prices.total() > 0 ? CheapestRoute.TIE_SHARE * prices.total() : 1;
        open.push(branch.cost() - step * branch.depth(), branches.size());
        branches.add(branch);
    }

    private @Nullable SizedRoute cheapestBackup(Commodity commodity, int[] failures, int count) {
        for (int place = 0; place < count; place++) {
            finder.avoid(failures[place]);
        }
        if (!commodity.shares()) {
            return cheapestAlone(commodity);
        }
        prices.fillShared(backupPrices, failures, count);
        SizedRoute route = finder.cheapest(commodity, backupPrices, prices.total(), null);
        finder.allowAll();
        return route;
    }

    private @Nullable SizedRoute cheapestAlone(Commodity commodity) {
        int target = commodity.target();
        if (ahead[target] == null) {
            toTarget.grow(target);
            ahead[target] = IntStream.range(0, ahead.length)
                    .mapToDouble(toTarget::distance)
                    .toArray();
        }
        SizedRoute route = finder.cheapest(commodity, fullPrices, prices.total(), ahead[target]);
        finder.allowAll();
        return route;
    }
}
