package org.waveplan.search.rwa.bound;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import org.waveplan.api.Run;
import org.waveplan.model.Certificate;
import org.waveplan.model.InvalidDesignException;
import org.waveplan.model.rwa.RwaProblem;
import org.waveplan.search.rwa.graph.DemandPairs;
import org.waveplan.search.rwa.graph.FibreGraph;
import org.waveplan.search.rwa.graph.TargetTree;

/**
 * A number of wavelengths that every lighting needs, with the fibre prices that prove it. Under any prices, each
 * lightpath pays at least for its cheapest route, and W wavelengths collect at most W times the sum of the prices. A
 * cut is the case in which its fibres cost 1 and all others nothing. Immutable.
 */
public final class PricedBound {
    private static final String PRICES = "prices";

    /** Together these exceed what rounding can add to a quotient, and stay below the step between two cuts. */
    private static final double ABSOLUTE_ROUNDING = 2e-9;

    private static final double RELATIVE_ROUNDING = 1e-10;

    private final FibreGraph graph;
    private final int wavelengths;
    private final double[] prices;

    private PricedBound(FibreGraph graph, int wavelengths, double[] prices) {
        this.graph = graph;
        this.wavelengths = wavelengths;
        this.prices = prices;
    }

    /**
     * Returns the wavelengths that a certificate proves necessary. Without prices, that is the node cut.
     *
     * @throws InvalidDesignException if the prices do not fit the links, or a demand has no path
     */
    public static int provenBy(RwaProblem problem, Certificate certificate) {
        FibreGraph graph = new FibreGraph(problem);
        if (!certificate.has(PRICES)) {
            return NodeCutBound.of(graph).wavelengths();
        }
        double[] ofLink = certificate.prices(PRICES, graph.fibres());
        double[] ofFibre = new double[graph.fibres()];
        Arrays.setAll(ofFibre, fibre -> ofLink[graph.link(fibre)]);
        return of(new DemandPairs(graph), ofFibre, () -> false).wavelengths();
    }

    /** Returns what these prices prove, at one tree for each target. A stop leaves out terms, so it stays true. */
    static PricedBound of(DemandPairs pairs, double[] fibrePrices, BooleanSupplier stopped) {
        FibreGraph graph = pairs.graph();
        double highest = Arrays.stream(fibrePrices).max().orElse(0);
        if (highest == 0) {
            return none(graph);
        }
        // On this scale no sum overflows.
        double[] prices =
                Arrays.stream(fibrePrices).map(price -> price / highest).toArray();
        TargetTree tree = new TargetTree(graph, prices);
        double paid = 0;
        for (int target = 0; target < graph.nodes() && !stopped.getAsBoolean(); target++) {
            if (pairs.begin(target) < pairs.end(target)) {
                tree.grow(target);
            }
            for (int pair = pairs.begin(target); pair < pairs.end(target); pair++) {
                paid += pairs.lightpaths(pair) * tree.distanceFrom(pairs.source(pair));
            }
        }
        if (paid == Double.POSITIVE_INFINITY) {
            throw new InvalidDesignException("a demand has no path of fibres");
        }
        double quotient = paid / Arrays.stream(prices).sum();
        return new PricedBound(graph, (int) Math.ceil(quotient * (1 - RELATIVE_ROUNDING) - ABSOLUTE_ROUNDING), prices);
    }

    /** Returns the bound of a cut, whose fibres the caller has found to need so many wavelengths. */
    static PricedBound ofCut(FibreGraph graph, int wavelengths, IntPredicate inCut) {
        double[] prices = new double[graph.fibres()];
        Arrays.setAll(prices, fibre -> inCut.test(fibre) ? 1 : 0);
        return new PricedBound(graph, wavelengths, prices);
    }

    static PricedBound none(FibreGraph graph) {
        return new PricedBound(graph, 0, graph.unitLengths());
    }

    public int wavelengths() {
        return wavelengths;
    }

    /** Returns the higher bound; of equal ones, this one. */
    public PricedBound orHigher(PricedBound other) {
        return other.wavelengths > wavelengths ? other : this;
    }

    /** Reports the bound with its prices, in the order of the problem's links. */
    public void reportTo(Run<?> run) {
        double[] ofLink = new double[prices.length];
        for (int fibre = 0; fibre < prices.length; fibre++) {
            ofLink[graph.link(fibre)] = prices[fibre];
        }
        run.bound(wavelengths, Certificate.of(PRICES, ofLink));
    }
}
