package org.waveplan.model.groom;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.IntStream;
import org.waveplan.model.Certificate;
import org.waveplan.model.InvalidDesignException;
import org.waveplan.model.Traffic;

/**
 * The Lagrangian bound of a certificate, which holds whatever its numbers are.
 *
 * <p>Each demand pays the rise of its node potentials from source to target, and each cut pays its price for every
 * lightpath that must cross it. Each pair of nodes then buys the whole number of lightpaths that profits it most: one
 * costs 1, earns the prices of the cuts that it crosses, and is filled with the demands whose potentials rise most
 * along it. No design costs less than the payments minus these profits.
 */
final class PricedBound {
    /** Larger numbers prove nothing more, and their rounding errors could. */
    private static final double LARGEST_NUMBER = 1e4;

    /** The share of the summed magnitudes that is given up for rounding errors. */
    private static final double ROUNDING = 1e-10;

    /** A demand in lightpaths, with what the whole of it is worth at each node. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Commodity(double volume, double[] potentials) {}

    /** A demand's offer for room on one pair. The one that is worth most for its volume comes first. */
    private record Bid(double volume, double worth) implements Comparable<Bid> {
        @Override
        public int compareTo(Bid other) {
            return Double.compare(other.worth * volume, worth * other.volume);
        }
    }

    private final GroomProblem problem;
    private final int size;
    private final List<List<Commodity>> matrices = new ArrayList<>();
    private final double[] cutEarnings;
    private final double changePrice;
    private double sum;
    private double magnitude;

    PricedBound(GroomProblem problem, Certificate certificate) {
        this.problem = problem;
        this.size = problem.size();
        for (String name : certificate.names()) {
            require(List.of("potentials", "cuts", "cutPrices", "changePrice").contains(name), name + " are unknown");
            require(
                    Arrays.stream(certificate.numbers(name)).allMatch(number -> Math.abs(number) <= LARGEST_NUMBER),
                    name + " are too large");
        }
        cutEarnings = new double[size * size];
        changePrice = certificate.has("changePrice") ? certificate.prices("changePrice", 1)[0] : 0;
        require(changePrice == 0 || problem.maxChanges().isPresent(), "changePrice needs a limit on changes");
        add(-changePrice * problem.maxChanges().orElse(0));
        chargeDemands(certificate.numbers("potentials"));
        chargeCuts(certificate);
        payPairs();
    }

    double lightpaths() {
        return Math.ceil(sum - ROUNDING * magnitude);
    }

    private void add(double term) {
        sum += term;
        magnitude += Math.abs(term);
    }

    /** Reads N potentials for each demand, row by row. In a symmetric matrix, those back are the negated ones out. */
    private void chargeDemands(double[] numbers) {
        int next = 0;
        for (Traffic matrix : problem.matrices()) {
            boolean symmetric = IntStream.range(0, size * size)
                    .allMatch(
                            cell -> matrix.volume(cell / size, cell % size) == matrix.volume(cell % size, cell / size));
            List<Commodity> commodities = new ArrayList<>();
            for (int source = 0; source < size; source++) {
                for (int target = symmetric ? source : 0; target < size; target++) {
                    if (matrix.volume(source, target) > 0) {
                        require(next + size <= numbers.length, "potentials are too few");
                        double[] potentials = Arrays.copyOfRange(numbers, next, next + size);
                        next += size;
                        double volume = GroomRules.surelyFilled(problem, matrix.volume(source, target));
                        commodities.add(new Commodity(volume, potentials));
                        if (symmetric) {
                            commodities.add(new Commodity(
                                    volume,
                                    Arrays.stream(potentials).map(each -> -each).toArray()));
                        }
                        add((symmetric ? 2 : 1) * (potentials[target] - potentials[source]));
                    }
                }
            }
            matrices.add(commodities);
        }
        require(next == numbers.length, "potentials are too many");
    }

    /** Reads N numbers for each cut: 1 for a node on the side that the lightpaths leave, else 0. */
    private void chargeCuts(Certificate certificate) {
        double[] sides = certificate.numbers("cuts");
        require(size > 0 && sides.length % size == 0, "cuts must have one number for each node");
        double[] prices = certificate.prices("cutPrices", sides.length / size);
        for (int cut = 0; cut < prices.length; cut++) {
            int first = cut * size;
            int[] crossing = IntStream.range(0, size * size)
                    .filter(cell -> sides[first + cell / size] != 0 && sides[first + cell % size] == 0)
                    .toArray();
            double most = 0;
            for (Traffic matrix : problem.matrices()) {
                double out = 0;
                double back = 0;
                for (int cell : crossing) {
                    out += matrix.volume(cell / size, cell % size);
                    back += matrix.volume(cell % size, cell / size);
                }
                most = Math.max(most, problem.duplex() ? Math.max(out, back) : out);
            }
            add(prices[cut] * Math.ceil(GroomRules.surelyFilled(problem, most)));
            for (int cell : crossing) {
                cutEarnings[cell] += prices[cut];
            }
        }
    }

    private void payPairs() {
        int[] inPlace = problem.counts(problem.inPlace());
        double heaviest =
                problem.matrices().stream().mapToDouble(Traffic::total).max().orElseThrow();
        // No pair of a best design has more lightpaths than are in place, or than all the traffic fills.
        int enough = (int) Math.ceil(heaviest / problem.capacity());
        for (int from = 0; from < size; from++) {
            for (int to = problem.duplex() ? from + 1 : 0; to < size; to++) {
                int old = inPlace[from * size + to];
                add(changePrice * old);
                if (problem.allows(from, to)) {
                    add(-profit(from, to, old, Math.max(old, enough)));
                }
            }
        }
    }

    private double profit(int from, int to, int old, int most) {
        double cost = 1 - cutEarnings[from * size + to] - (problem.duplex() ? cutEarnings[to * size + from] : 0);
        List<Queue<Bid>> auctions = new ArrayList<>();
        for (List<Commodity> commodities : matrices) {
            auctions.add(bids(commodities, from, to));
            if (problem.duplex()) {
                auctions.add(bids(commodities, to, from));
            }
        }
        // Each lightpath earns no more than the one before.
        double profit = 0;
        int bought = 0;
        for (; auctions.stream().anyMatch(bids -> !bids.isEmpty()); bought++) {
            double earnings = auctions.stream().mapToDouble(PricedBound::fill).sum() + (bought < old ? changePrice : 0);
            if (earnings <= cost) {
                return profit;
            }
            profit += earnings - cost;
        }
        int emptyOld = Math.max(0, old - bought);
        int emptyNew = Math.max(0, most - bought - emptyOld);
        return profit + emptyOld * Math.max(0, changePrice - cost) + emptyNew * Math.max(0, -cost);
    }

    private static Queue<Bid> bids(List<Commodity> commodities, int from, int to) {
        List<Bid> bids = new ArrayList<>();
        for (Commodity commodity : commodities) {
            double rise = commodity.potentials()[to] - commodity.potentials()[from];
            if (rise > 0) {
                bids.add(new Bid(commodity.volume(), rise));
            }
        }
        return new PriorityQueue<>(bids);
    }

    /** Takes the best bids that fill one lightpath, and returns their worth. */
    private static double fill(Queue<Bid> bids) {
        double worth = 0;
        double room = 1;
        while (!bids.isEmpty() && bids.element().volume() <= room) {
            room -= bids.element().volume();
            worth += bids.remove().worth();
        }
        if (!bids.isEmpty()) {
            Bid split = bids.remove();
            double taken = split.worth() * room / split.volume();
            worth += taken;
            bids.add(new Bid(split.volume() - room, Math.max(0, split.worth() - taken)));
        }
        return worth;
    }

    private static void require(boolean holds, String fault) {
        if (!holds) {
            throw new InvalidDesignException("the certificate's " + fault);
        }
    }
}
