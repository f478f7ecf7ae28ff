package org.waveplan.problem.topology;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.waveplan.api.OptimalRouter;
import org.waveplan.api.Router;
import org.waveplan.api.Run;
import org.waveplan.model.InvalidDesignException;
import org.waveplan.model.NoDesignException;
import org.waveplan.model.Traffic;
import org.waveplan.model.topology.Retuning;
import org.waveplan.model.topology.Topology;
import org.waveplan.model.topology.TopologyProblem;
import org.waveplan.problem.topology.routing.LinkPrices;
import org.waveplan.problem.topology.routing.RoutingLimit;

/** Routing on given links. It is posed as a design with no link to retune, so its bound is true of the problem posed. */
final class RouteTask extends RoutedTask {
    /** A heuristic's gap should show its own distance from the optimum, not the weakness of its bound. */
    private static final double YARDSTICK_GAP = 1e-4;

    private final Topology design;
    private final boolean evaluatorChosen;

    /** Unless the user chose an evaluator or its parameters, the routing is the best that can be had. */
    RouteTask(Traffic traffic, Topology design, boolean evaluatorChosen) {
        super(new TopologyProblem(traffic, design.degree()).limitedBy(new Retuning(design.links(), 0)));
        this.design = design;
        this.evaluatorChosen = evaluatorChosen;
    }

    /** Says whether a problem's links are given, as those of this task are. */
    static boolean keepsAllLinks(TopologyProblem problem) {
        return problem.retuning()
                .filter(limit ->
                        limit.maxChanges() == 0 && limit.oldLinks().size() == problem.size() * problem.degree())
                .isPresent();
    }

    @Override
    public boolean usesSolver() {
        return false;
    }

    @Override
    public Optional<Topology> initial() {
        return Optional.of(design);
    }

    @Override
    public double bound() {
        try {
            problem().validate(design);
            return 0;
        } catch (InvalidDesignException cutOff) {
            throw new NoDesignException(cutOff.getMessage() + " on the given links", true);
        }
    }

    @Override
    public Topology finish(Topology best, Run<Topology> run) {
        if (evaluatorChosen && run.scorer() instanceof Router router && Double.isFinite(router.score(best))) {
            List<double[]> prices = new ArrayList<>();
            if (router instanceof OptimalRouter priced) {
                prices.add(priced.prices());
            }
            prices.add(RoutingLimit.route(problem().traffic(), best.heads(), YARDSTICK_GAP, run)
                    .provingPrices());
            report(router.lowerBound(), prices, run);
            return router.routed();
        }
        FinalRouting.Routed routed = new FinalRouting(problem(), run).of(best);
        report(routed.lowerBound(), routed.prices(), run);
        return routed.design();
    }

    /** Reports what the prices prove, and a router's own word only where it says noticeably more. */
    private void report(double claimed, List<double[]> prices, Run<Topology> run) {
        double proven = 0;
        for (double[] each : prices) {
            proven = Math.max(proven, LinkPrices.report(problem().traffic(), design.links(), each, run));
        }
        if (claimed > proven * (1 + RoutingLimit.CLOSED_GAP)) {
            run.bound(claimed);
        }
    }
}
