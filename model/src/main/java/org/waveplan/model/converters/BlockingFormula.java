package org.waveplan.model.converters;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import org.waveplan.model.BadInputException;
import org.waveplan.model.Network;
import org.waveplan.model.Traffic;

/**
 * Equations 1 to 5 of Siregar, Takagi and Zhang, computed afresh each time. It combines probabilities of failure, never
 * of success, so that a blocking of 1e-40 keeps all its digits.
 */
final class BlockingFormula {
    /** Loads that sum to exactly 1 on paper can fall a rounding error short of it. */
    private static final double FULL = 1 - 1e-12;

    private static final MathContext FOUR_DIGITS_DOWN = new MathContext(4, RoundingMode.DOWN);

    final Network network;
    final Traffic traffic;
    final int wavelengths;
    final FixedRoutes routes;
    final double[][] linkLoad;
    private final double offered;

    BlockingFormula(Network network, Traffic traffic, int wavelengths) {
        if (wavelengths < 1) {
            throw new BadInputException("a fibre cannot have " + wavelengths + " wavelengths; give 1 or more");
        }
        if (!traffic.nodes().names().equals(network.nodes().names())) {
            throw new BadInputException("the traffic and the network have different nodes; use the same names in both");
        }
        this.offered = traffic.total();
        if (offered == 0) {
            throw new BadInputException("no calls are offered, so none can be blocked; give some pair a load above 0");
        }
        if (!Double.isFinite(offered)) {
            throw new BadInputException("the loads are too large to add up; give them in Erlangs");
        }
        this.network = network;
        this.traffic = traffic;
        this.wavelengths = wavelengths;
        this.routes = new FixedRoutes(network);
        this.linkLoad = new double[network.size()][network.size()];
        for (int target = 0; target < network.size(); target++) {
            addLoadsTo(target);
        }
        refuseOverload();
    }

    double blocking(Placement placement) {
        double blocked = 0;
        for (int target = 0; target < network.size(); target++) {
            double[] bySource = blockingTo(target, placement);
            for (int source = 0; source < bySource.length; source++) {
                blocked += traffic.volume(source, target) / offered * bySource[source];
            }
        }
        return blocked;
    }

    double[] blockingTo(int target, Placement placement) {
        int size = network.size();
        double[] blocking = new double[size];
        double[] firstSegmentBusy = new double[size];
        double[] laterSegmentsBlocking = new double[size];
        Arrays.fill(blocking, 1);
        blocking[target] = 0;
        for (int source : routes.sources(target)) {
            int next = routes.nextHop(source, target);
            boolean converts = placement.contains(next);
            firstSegmentBusy[source] = either(linkLoad[source][next], converts ? 0 : firstSegmentBusy[next]);
            laterSegmentsBlocking[source] = converts ? blocking[next] : laterSegmentsBlocking[next];
            blocking[source] = either(Math.pow(firstSegmentBusy[source], wavelengths), laterSegmentsBlocking[source]);
        }
        return blocking;
    }

    private static double either(double first, double second) {
        return first + (1 - first) * second;
    }

    private void addLoadsTo(int target) {
        double[] leaving = new double[network.size()];
        for (int source = 0; source < leaving.length; source++) {
            leaving[source] = traffic.volume(source, target) / wavelengths;
            if (traffic.volume(source, target) > 0 && routes.nextHop(source, target) < 0) {
                throw new BadInputException("calls are offered "
                        + network.nodes().describe(source, target)
                        + ", but no fibres lead there; connect the network, or give traffic without this pair");
            }
        }
        int[] sources = routes.sources(target);
        for (int index = sources.length - 1; index >= 0; index--) {
            int node = sources[index];
            int next = routes.nextHop(node, target);
            linkLoad[node][next] += leaving[node];
            leaving[next] += leaving[node];
        }
    }

    private void refuseOverload() {
        network.links().stream()
                .reduce((busiest, link) ->
                        linkLoad[link.from()][link.to()] > linkLoad[busiest.from()][busiest.to()] ? link : busiest)
                .filter(link -> linkLoad[link.from()][link.to()] >= FULL)
                .ifPresent(link -> {
                    double load = linkLoad[link.from()][link.to()];
                    throw new BadInputException("link " + network.nodes().describe(link.from(), link.to())
                            + " has a load of " + roundedDown(load / FULL)
                            + " per wavelength, and the blocking model needs less than 1; " + remedy(load));
                });
    }

    private String remedy(double busiestLoad) {
        double scale = FULL * FULL / busiestLoad;
        double first = traffic.volume(0, 1);
        String lighter = traffic.equals(Traffic.uniform(traffic.nodes(), first))
                ? "the largest load that works is " + roundedDown(first * scale) + " a pair"
                : "the largest load that works is this traffic scaled by " + roundedDown(scale);
        return lighter + ", or use " + (long) (Math.floor(busiestLoad * wavelengths / FULL) + 1) + " wavelengths";
    }

    private static String roundedDown(double value) {
        return BigDecimal.valueOf(value)
                .round(FOUR_DIGITS_DOWN)
                .stripTrailingZeros()
                .toPlainString();
    }
}
