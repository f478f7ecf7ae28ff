package org.waveplan.solver.spectrum.lp;

import java.util.Arrays;
import org.waveplan.search.spectrum.plan.Commodity;
import org.waveplan.search.spectrum.plan.Instance;
import org.waveplan.search.spectrum.plan.Prices;
import org.waveplan.search.spectrum.plan.SizedRoute;

/**
 * The rows of the path LP, each priced at its multiplier times e to the power of steepness × (load − capacity). A
 * clique has a row for each failure if backups are shared, and otherwise one. A last row limits the changes.
 *
 * <p>A row's price is kept as the product of a factor for its clique and its own, so that a working channel changes
 * all rows of a clique at once.
 */
final class Penalties {
    /** A row's price never falls further below the highest, as a logarithm, so that it can come back. */
    private static final double DEPTH = 14;

    private static final double LARGEST_EXPONENT = 50;

    private final Instance instance;
    private final int cliques;
    private final int rowsEach;
    private final boolean byFailure;
    private final int changeRow;
    private final double slotsPerChange;
    private final double[] logMultipliers;
    private final double[] excess;
    private final double[] rowPrices;
    private final double[] aloneExcess;
    private final double[] factors;
    private final double[] sums;
    private double steepness;
    private double peak;

    /**
     * Begins with one price for each clique.
     *
     * @param slotsPerChange how many slots of load one change too many is as bad as
     */
    Penalties(Instance instance, double price, double slotsPerChange) {
        this.instance = instance;
        this.slotsPerChange = slotsPerChange;
        cliques = instance.cliqueCount();
        byFailure = instance.commodities().anyMatch(Commodity::shares);
        rowsEach = byFailure ? instance.failureCount() : 1;
        changeRow = cliques * rowsEach;
        logMultipliers = new double[changeRow + 1];
        Arrays.fill(logMultipliers, Math.log(price / rowsEach));
        logMultipliers[changeRow] = Math.log(price);
        excess = new double[changeRow + 1];
        rowPrices = new double[changeRow + 1];
        aloneExcess = new double[cliques];
        factors = new double[cliques];
        sums = new double[cliques];
    }

    int rows() {
        return excess.length;
    }

    double steepness() {
        return steepness;
    }

    /** Empties the rows. Each column in use is then {@linkplain #load loaded}, and the rows are {@linkplain #price priced}. */
    void empty(double[] capacities) {
        Arrays.fill(excess, 0);
        Arrays.setAll(aloneExcess, clique -> -capacities[clique]);
        excess[changeRow] =
                instance.live().areLimited() ? -slotsPerChange * instance.live().freeChanges() : 0;
    }

    void load(Column column, double share) {
        for (SizedRoute route : column.alone) {
            for (int clique : route.cliques) {
                aloneExcess[clique] += share * route.width;
            }
        }
        for (int clique : column.sharedCliques) {
            for (int failure : column.callingFailures) {
                excess[clique * rowsEach + failure] += share * column.sharedWidth;
            }
        }
        excess[changeRow] += column.isChange ? share * slotsPerChange : 0;
    }

    /**
     * Prices the loaded rows. Where the top is minimised, the cliques' prices add up to 1.
     *
     * @param learning the share of each row's exponent that first passes into its multiplier
     */
    void price(double newSteepness, double learning) {
        steepness = newSteepness;
        peak = Double.NEGATIVE_INFINITY;
        double highest = Double.NEGATIVE_INFINITY;
        for (int row = 0; row <= changeRow; row++) {
            excess[row] += row < changeRow ? aloneExcess[row / rowsEach] : 0;
            logMultipliers[row] += learning * steepness * excess[row];
            if (row < changeRow) {
                peak = Math.max(peak, excess[row]);
                highest = Math.max(highest, logMultipliers[row] + steepness * excess[row]);
            }
        }
        double shift = instance.mayBlock() ? 0 : highest;
        for (int row = 0; row <= changeRow; row++) {
            double exponent = logMultipliers[row] + steepness * excess[row];
            if (learning > 0 && exponent < highest - DEPTH && logMultipliers[row] < highest - DEPTH) {
                logMultipliers[row] = Math.min(highest - DEPTH, logMultipliers[row] + highest - DEPTH - exponent);
            }
            rowPrices[row] = Math.exp(Math.max(-LARGEST_EXPONENT, Math.min(LARGEST_EXPONENT, exponent - shift)));
        }
        Arrays.setAll(sums, clique -> sum(rowPrices, clique * rowsEach, rowsEach));
        double scale = instance.mayBlock() ? 1 : 1 / sum(sums, 0, cliques);
        Arrays.fill(factors, scale);
        rowPrices[changeRow] *= instance.live().areLimited() ? scale : 0;
    }

    private static double sum(double[] numbers, int from, int count) {
        double sum = 0;
        for (int place = from; place < from + count; place++) {
            sum += numbers[place];
        }
        return sum;
    }

    /** Returns by how much the fullest row exceeded its capacity when the rows were priced. */
    double peak() {
        return peak;
    }

    /** Says whether the changes were within their limit when the rows were priced. */
    boolean keepsChangeLimit() {
        return excess[changeRow] <= 0;
    }

    double cost(Column column) {
        double cost = column.fixedCost + (column.isChange ? slotsPerChange * rowPrices[changeRow] : 0);
        for (SizedRoute route : column.alone) {
            double price = 0;
            for (int clique : route.cliques) {
                price += factors[clique] * sums[clique];
            }
            cost += price * route.width;
        }
        for (int clique : column.sharedCliques) {
            double price = 0;
            for (int failure : column.callingFailures) {
                price += rowPrices[clique * rowsEach + failure];
            }
            cost += price * factors[clique] * column.sharedWidth;
        }
        return cost;
    }

    /** Follows a change in a column's share. */
    void shift(Column column, double share) {
        for (SizedRoute route : column.alone) {
            double growth = Math.exp(steepness * share * route.width);
            for (int clique : route.cliques) {
                factors[clique] *= growth;
            }
        }
        double gain = column.sharedWidth == 0 ? 0 : Math.expm1(steepness * share * column.sharedWidth);
        for (int clique : column.sharedCliques) {
            double added = 0;
            for (int failure : column.callingFailures) {
                double more = gain * rowPrices[clique * rowsEach + failure];
                rowPrices[clique * rowsEach + failure] += more;
                added += more;
            }
            sums[clique] = Math.max(0, sums[clique] + added);
        }
        if (column.isChange) {
            rowPrices[changeRow] *= Math.exp(steepness * share * slotsPerChange);
        }
    }

    /** Returns the prices, with 0 for those below a share of the highest. */
    Prices prices(double leastShare) {
        double highest = 0;
        for (int row = 0; row < changeRow; row++) {
            highest = Math.max(highest, rowPrices[row] * factors[row / rowsEach]);
        }
        double[] own = new double[cliques];
        double[][] underFailure = new double[instance.failureCount()][];
        for (int row = 0; row < changeRow; row++) {
            double price = (float) (rowPrices[row] * factors[row / rowsEach]);
            if (price < leastShare * highest) {
                continue;
            }
            if (byFailure && underFailure[row % rowsEach] == null) {
                underFailure[row % rowsEach] = new double[cliques];
            }
            (byFailure ? underFailure[row % rowsEach] : own)[row / rowsEach] = price;
        }
        return new Prices(own, underFailure);
    }
}
