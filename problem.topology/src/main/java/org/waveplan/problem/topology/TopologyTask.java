package org.waveplan.problem.topology;

import org.waveplan.model.Certificate;
import java.io.PrintWriter;
import java.util.Optional;
import org.waveplan.api.Run;
import org.waveplan.api.problem.Result;
import org.waveplan.model.topology.Topology;
import org.waveplan.model.topology.TopologyProblem;
import org.waveplan.search.topology.bound.TopologyBounds;

/** A search for links, followed by the best routing on them, whichever evaluator steered the search. */
class TopologyTask extends RoutedTask {
    private final Optional<LinksInPlace> inPlace;
    private final long seed;

    TopologyTask(TopologyProblem problem, Optional<LinksInPlace> inPlace, long seed) {
        super(problem);
        this.inPlace = inPlace;
        this.seed = seed;
    }

    @Override
    public Topology adopt(Result<TopologyProblem, Topology> earlier) {
        return inPlace.orElseThrow().fittedTo(problem(), seed);
    }

    @Override
    public double bound() {
        return TopologyBounds.lowerBound(problem());
    }

    @Override
    public Optional<Certificate> certificate() {
        return Optional.of(Certificate.EMPTY);
    }

    @Override
    public double finishingSeconds(double budgetSeconds) {
        return FinalRouting.secondsWanted(problem(), budgetSeconds);
    }

    @Override
    public Topology finish(Topology best, Run<Topology> run) {
        return new FinalRouting(problem(), run).of(best).design();
    }

    @Override
    public void describe(Result<TopologyProblem, Topology> result, PrintWriter out) {
        super.describe(result, out);
        inPlace.ifPresent(old -> {
            out.println();
            old.printRetunings(result.design(), out);
        });
    }
}
