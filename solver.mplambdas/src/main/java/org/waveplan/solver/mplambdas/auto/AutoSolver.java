package org.waveplan.solver.mplambdas.auto;

import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.waveplan.api.Run;
import org.waveplan.api.Scorer;
import org.waveplan.api.Solver;
import org.waveplan.api.SolverService;
import org.waveplan.model.backbone.Backbone;
import org.waveplan.model.backbone.BackboneProblem;
import org.waveplan.search.Budget;
import org.waveplan.search.Workers;
import org.waveplan.search.backbone.Effort;
import org.waveplan.search.backbone.Sizes;
import org.waveplan.solver.mplambdas.auto.Attempt.Outcome;
import org.waveplan.solver.mplambdas.lighting.EvictionLighter;
import org.waveplan.solver.mplambdas.lighting.Lighter;
import org.waveplan.solver.mplambdas.lighting.Lighter.Lit;
import org.waveplan.solver.mplambdas.lighting.StrategyLighter;

/**
 * The default backbone solver. In rounds, each thread attempts one number of OXCs, links and wavelengths from the
 * {@link Agenda}: it anneals the links and then lights them. Attempts get more work as progress slows. The number of
 * OXCs is optimal when every smaller size is ruled out; the search then ends once it stops saving links.
 */
@Component
@SolverService(
        problem = BackboneProblem.KIND,
        name = "auto",
        description = "Anneals the links for each size, and lights them by eviction search: fewest OXCs, then fewest"
                + " links. A step is one attempt at a core.")
public final class AutoSolver implements Solver<BackboneProblem, Backbone> {
    private static final Logger LOG = LoggerFactory.getLogger(AutoSolver.class);

    private static final long USUAL_EFFORT = 5_000_000;
    private static final long USUAL_EFFORT_PER_LIGHTPATH = 6_000;
    /** The first rounds are light, so that a short budget still ends with a design. */
    private static final double FIRST_GROWTH = 0.25;

    private static final double GROWTH_AFTER_GAIN = 1.05;
    private static final double GROWTH_AFTER_FAILURE = 1.35;
    private static final double MOST_GROWTH = 16;
    /** Limits the memory of attempts that run side by side. */
    private static final int MOST_LIGHTPATHS_AT_ONCE = 1_000_000;

    @Override
    public void solve(BackboneProblem problem, Run<Backbone> run) {
        Scorer<Backbone> scorer = run.scorer();
        boolean ownLighting = run.rwaStrategy().equals("auto");
        if (ownLighting && run.start().isEmpty()) {
            FirstDesign.find(problem, run).ifPresent(design -> run.offer(design, scorer.score(design)));
        }
        Agenda agenda = new Agenda(problem, Sizes.prove(problem, run));
        run.start().ifPresent(start -> {
            run.offer(start, scorer.score(start));
            agenda.adopt(start, start.wavelengths());
        });
        Lighter lighter = ownLighting ? new EvictionLighter() : new StrategyLighter(run);
        int lightpaths = problem.demands().size();
        long usualEffort = USUAL_EFFORT + USUAL_EFFORT_PER_LIGHTPATH * lightpaths;
        Budget budget = new Budget(run);
        double growth = FIRST_GROWTH;
        long attempted = 0;
        try (Workers workers = new Workers(Math.min(run.threads(), 1 + MOST_LIGHTPATHS_AT_ONCE / lightpaths))) {
            while (!budget.exhausted()) {
                List<Attempt> attempts = agenda.next((int) Math.min(workers.count(), budget.stepsLeft()));
                if (attempts.isEmpty()) {
                    break;
                }
                Outcome[] outcomes = new Outcome[attempts.size()];
                long allowance = (long) (growth * usualEffort);
                long firstStream = attempted;
                workers.forEach(
                        outcomes.length,
                        (worker, index) -> outcomes[index] = attempts.get(index)
                                .run(
                                        problem,
                                        lighter,
                                        new Effort(allowance, run::stopped),
                                        run.random(firstStream + index)));
                attempted += outcomes.length;
                budget.spend(outcomes.length);
                boolean gained = false;
                for (int index = 0; index < outcomes.length; index++) {
                    gained |= report(attempts.get(index), outcomes[index], agenda);
                    outcomes[index].lit().design().ifPresent(design -> run.offer(design, scorer.score(design)));
                }
                growth = grown(growth, gained);
            }
        }
        if (Double.isInfinite(run.bestScore())) {
            agenda.failure().ifPresent(reason -> Sizes.giveUp(reason, run));
        }
    }

    private static double grown(double growth, boolean gained) {
        return growth < 1
                ? 2 * growth
                : Math.min(MOST_GROWTH, growth * (gained ? GROWTH_AFTER_GAIN : GROWTH_AFTER_FAILURE));
    }

    /** Tells the agenda what came of an attempt, and says whether it gave a better design. */
    private static boolean report(Attempt attempt, Outcome outcome, Agenda agenda) {
        Lit lit = outcome.lit();
        LOG.debug(
                "{} OXCs, {} links, {} wavelengths: shortfall {}",
                attempt.oxcs(),
                outcome.core().links(),
                attempt.wavelengths(),
                lit.shortfall());
        if (lit.shortfall() > 0) {
            attempt.descent().missed(attempt.value(), lit.shortfall(), Optional.of(outcome.core()));
        }
        return lit.design().isPresent() && agenda.adopt(lit.design().get(), lit.neededWavelengths());
    }
}
