package org.waveplan.problem.topology;

import java.util.Optional;
import org.waveplan.api.OptimalRouter;
import org.waveplan.api.Router;
import org.waveplan.api.Run;
import org.waveplan.api.problem.Result;
import org.waveplan.model.BadInputException;
import org.waveplan.model.InvalidDesignException;
import org.waveplan.model.NoDesignException;
import org.waveplan.model.Traffic;
import org.waveplan.model.topology.Retuning;
import org.waveplan.model.topology.Topology;
import org.waveplan.model.topology.TopologyProblem;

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

    @Override
    public boolean usesSolver() {
        return false;
    }

    @Override
    public Optional<Topology> initial() {
        return Optional.of(design);
    }

    @Override
    public Topology adopt(Result<TopologyProblem, Topology> earlier) {
        throw new BadInputException("route has no search to start; give the result with --links, not --start");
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
        FinalRouting finalRouting = new FinalRouting(problem(), run);
        if (evaluatorChosen && run.scorer() instanceof Router router && Double.isFinite(router.score(best))) {
            run.bound(router.lowerBound());
            if (!(router instanceof OptimalRouter)) {
                run.bound(finalRouting.lowerBound(best, YARDSTICK_GAP));
            }
            return router.routed();
        }
        FinalRouting.Routed routed = finalRouting.of(best);
        run.bound(routed.lowerBound());
        return routed.design();
    }
}
