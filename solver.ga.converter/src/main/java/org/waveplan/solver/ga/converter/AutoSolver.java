package org.waveplan.solver.ga.converter;

import org.osgi.service.component.annotations.Component;
import org.waveplan.api.Run;
import org.waveplan.api.Solver;
import org.waveplan.api.SolverService;
import org.waveplan.model.converters.ConverterProblem;
import org.waveplan.model.converters.Placement;
import org.waveplan.search.blocking.bound.Sites;
import org.waveplan.solver.ga.converter.analytic.AnalyticSearch;
import org.waveplan.solver.ga.converter.space.Enumeration;
import org.waveplan.solver.ga.converter.space.ScoredSwaps;

/** The default: proves the optimum where it can, and searches by swaps meanwhile. */
@Component
@SolverService(
        problem = ConverterProblem.KIND,
        name = "auto",
        description =
                "Swap search beside a branch and bound; stops at a proof, and otherwise reports the gap. A step is"
                        + " one pass of the bound or, under an evaluator with another measure, one scored placement.")
public final class AutoSolver implements Solver<ConverterProblem, Placement> {
    /** Up to this many placements, scoring them all costs about as much as a few swap descents. */
    private static final int FEW_PLACEMENTS = 400;

    @Override
    public void solve(ConverterProblem problem, Run<Placement> run) {
        if (run.standardMeasure()) {
            AnalyticSearch.solve(problem, run, true);
            return;
        }
        Sites sites = Sites.busiestFirst(problem);
        if (sites.choices().atMost(FEW_PLACEMENTS)) {
            new Enumeration(sites, run).search();
        } else {
            new ScoredSwaps(sites, run).search();
        }
    }
}
