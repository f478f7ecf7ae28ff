package org.waveplan.problem.topology;

import java.io.PrintWriter;
import java.util.Optional;
import org.waveplan.api.Run;
import org.waveplan.api.problem.Result;
import org.waveplan.api.report.TextTable;
import org.waveplan.model.Certificate;
import org.waveplan.model.topology.Topology;
import org.waveplan.model.topology.TopologyProblem;
import org.waveplan.problem.topology.routing.RoutedLinks;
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
        Topology routed = new FinalRouting(problem(), run).of(best).design();
        // Links that are in place, must be lit or were chosen by another measure have their reasons.
        boolean linksAreFree = inPlace.isEmpty() && !constrained() && run.standardMeasure();
        return BusiestNodes.deciding(problem(), problem().objective(routed))
                .map(busiest -> new FewerHops(busiest, run))
                .map(fewer -> linksAreFree ? fewer.withOtherLinks(routed) : fewer.withShorterRoutes(routed))
                .orElse(routed);
    }

    @Override
    public void describe(Result<TopologyProblem, Topology> result, PrintWriter out) {
        BusiestNodes.deciding(problem(), result.objective()).ifPresent(busiest -> {
            busiest.explain().forEach(out::println);
            out.println("Mean hops: "
                    + TextTable.figure(
                            RoutedLinks.of(problem().traffic(), result.design()).meanHops()));
            out.println();
        });
        super.describe(result, out);
        inPlace.ifPresent(old -> {
            out.println();
            old.printRetunings(result.design(), out);
        });
    }
}
