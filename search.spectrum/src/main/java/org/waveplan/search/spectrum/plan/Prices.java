package org.waveplan.search.spectrum.plan;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.waveplan.model.Certificate;
import org.waveplan.model.InvalidDesignException;

/**
 * What one slot of each clique costs. A shared backup pays only the failure prices of the clique, for the failures
 * that call on it; any other channel pays the clique's own price and all its failure prices. Immutable.
 */
public final class Prices {
    private static final String OWN = "prices";
    private static final String BY_FAILURE = "failurePrices";
    private static final int NUMBERS_PER_FAILURE_PRICE = 3;

    private final double[] own;
    private final double[] @Nullable [] byFailure;
    private final double[] full;
    private final double total;
    private final double backupFloor;

    /**
     * Takes the arrays over.
     *
     * @param byFailure for each failure a price for each clique, or null if all are 0
     */
    public Prices(double[] own, double[] @Nullable [] byFailure) {
        this(own, byFailure, 0);
    }

    private Prices(double[] own, double[] @Nullable [] byFailure, double backupFloor) {
        this.own = own;
        this.backupFloor = backupFloor;
        this.byFailure = byFailure;
        full = own.clone();
        for (int failure = 0; failure < byFailure.length; failure++) {
            addTo(full, failure);
        }
        total = Arrays.stream(full).sum();
    }

    /** Returns one price for all cliques. */
    public static Prices uniform(Instance instance, double price) {
        double[] own = new double[instance.cliqueCount()];
        Arrays.fill(own, price);
        return new Prices(own, new double[instance.failureCount()][]);
    }

    /**
     * Returns these prices with a charge for every slot, so that a search wastes no spare fibre either. They prove
     * nothing.
     */
    public Prices plus(double alone, double shared) {
        return new Prices(Arrays.stream(own).map(price -> price + alone).toArray(), byFailure, backupFloor + shared);
    }

    /**
     * Reads the prices of a certificate. Those that it lacks are 0.
     *
     * @throws InvalidDesignException if they do not fit the instance
     */
    static Prices of(Instance instance, Certificate certificate) {
        int cliques = instance.cliqueCount();
        double[][] byFailure = new double[instance.failureCount()][];
        double[] listed = certificate.numbers(BY_FAILURE);
        for (int place = 0; place < listed.length; place += NUMBERS_PER_FAILURE_PRICE) {
            if (place + NUMBERS_PER_FAILURE_PRICE > listed.length
                    || !isIndex(listed[place], byFailure.length)
                    || !isIndex(listed[place + 1], cliques)
                    || listed[place + 2] < 0) {
                throw new InvalidDesignException("the certificate's " + BY_FAILURE
                        + " must be triples of a failure, a clique, and a price of 0 or more");
            }
            int failure = (int) listed[place];
            if (byFailure[failure] == null) {
                byFailure[failure] = new double[cliques];
            }
            byFailure[failure][(int) listed[place + 1]] = listed[place + 2];
        }
        Prices prices =
                new Prices(certificate.has(OWN) ? certificate.prices(OWN, cliques) : new double[cliques], byFailure);
        if (prices.total > 1e100 || (prices.total > 0 && prices.total < 1e-100)) {
            throw new InvalidDesignException("the certificate's prices are too large or too small to be added up");
        }
        return prices;
    }

    private static boolean isIndex(double number, int count) {
        return number >= 0 && number < count && number == Math.rint(number);
    }

    Certificate toCertificate() {
        DoubleStream.Builder listed = DoubleStream.builder();
        for (int failure = 0; failure < byFailure.length; failure++) {
            double[] row = byFailure[failure];
            for (int clique = 0; row != null && clique < row.length; clique++) {
                if (row[clique] > 0) {
                    listed.add(failure).add(clique).add(row[clique]);
                }
            }
        }
        double[] triples = listed.build().toArray();
        Certificate certificate = Certificate.of(OWN, own);
        return triples.length == 0 ? certificate : certificate.with(BY_FAILURE, triples);
    }

    /** Returns what a working channel or a dedicated backup pays for a slot of a clique. */
    public double full(int clique) {
        return full[clique];
    }

    /** Returns the {@link #full(int)} prices themselves, which nobody may change. */
    double[] full() {
        return full;
    }

    /** Returns the sum of the {@link #full(int)} prices. */
    public double total() {
        return total;
    }

    /** Returns what a route pays when it has its slots alone. */
    public double alone(SizedRoute route) {
        double sum = 0;
        for (int clique : route.cliques) {
            sum += full[clique];
        }
        return sum * route.width;
    }

    /** Returns what a shared backup pays for protecting a working route. */
    public double shared(SizedRoute backup, SizedRoute working) {
        double sum = backupFloor * backup.cliques.length;
        for (int failure : working.failures) {
            sum += underFailure(backup.cliques, failure);
        }
        return sum * backup.width;
    }

    public double of(Commodity commodity, Routing routing) {
        SizedRoute backup = routing.backup();
        return alone(routing.working())
                + (backup == null ? 0 : commodity.shares() ? shared(backup, routing.working()) : alone(backup));
    }

    /** Returns what a slot of all these cliques costs a backup that this failure calls on. */
    double underFailure(int[] cliques, int failure) {
        double[] row = byFailure[failure];
        double sum = 0;
        for (int hop = 0; row != null && hop < cliques.length; hop++) {
            sum += row[cliques[hop]];
        }
        return sum;
    }

    /** Fills in what a slot of each clique costs a backup that the first {@code count} of these failures call on. */
    void fillShared(double[] prices, int[] failures, int count) {
        Arrays.fill(prices, backupFloor);
        for (int place = 0; place < count; place++) {
            addTo(prices, failures[place]);
        }
    }

    private void addTo(double[] prices, int failure) {
        double[] row = byFailure[failure];
        for (int clique = 0; row != null && clique < row.length; clique++) {
            prices[clique] += row[clique];
        }
    }
}
