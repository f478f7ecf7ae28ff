package org.waveplan.problem.topology.routing;

import java.util.Arrays;
import java.util.List;
import org.waveplan.api.Run;
import org.waveplan.model.Certificate;
import org.waveplan.model.Link;
import org.waveplan.model.Traffic;
import org.waveplan.search.graph.Digraph;
import org.waveplan.search.graph.ShortestPathTree;

/**
 * The certificate of a routing: a price for each link. Every routing pays at least the cheapest path for each demand, and
 * at most its congestion times the sum of the prices.
 */
public final class LinkPrices {
    private static final String NAME = "prices";

    private LinkPrices() {}

    /** Returns the bound on every routing over these links, which is 0 if the certificate has no prices. */
    public static double provenBy(Traffic traffic, List<Link> links, Certificate certificate) {
        if (!certificate.has(NAME)) {
            return 0;
        }
        double[] given = certificate.prices(NAME, links.size());
        double highest = Arrays.stream(given).max().orElse(0);
        if (highest == 0) {
            return 0;
        }
        double[] prices = Arrays.stream(given).map(price -> price / highest).toArray();
        ShortestPathTree paths = new ShortestPathTree(Digraph.of(traffic.size(), links), prices);
        double paid = 0;
        for (int source = 0; source < traffic.size(); source++) {
            paths.grow(source);
            for (int rank = 1; rank < paths.settled(); rank++) {
                paid += traffic.volume(source, paths.nearest(rank)) * paths.distance(paths.nearest(rank));
            }
        }
        return paid / Arrays.stream(prices).sum();
    }

    /** Reports the bound that these prices prove, and returns it. */
    public static double report(Traffic traffic, List<Link> links, double[] prices, Run<?> run) {
        Certificate certificate = Certificate.of(NAME, prices);
        double proven = provenBy(traffic, links, certificate);
        run.bound(proven, certificate);
        return proven;
    }
}
