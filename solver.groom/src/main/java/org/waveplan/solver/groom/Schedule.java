package org.waveplan.solver.groom;

import org.jspecify.annotations.Nullable;
import org.waveplan.api.Run;
import org.waveplan.api.lp.LinearSolver;
import org.waveplan.search.parallel.ParallelSearch;
import org.waveplan.search.parallel.Phase;
import org.waveplan.search.parallel.SearchThread;
import org.waveplan.solver.groom.anneal.Annealing;
import org.waveplan.solver.groom.bound.BoundSearch;
import org.waveplan.solver.groom.flow.Balancer;
import org.waveplan.solver.groom.flow.Draft;
import org.waveplan.solver.groom.flow.Instance;
import org.waveplan.solver.groom.flow.Openings;
import org.waveplan.solver.groom.flow.Plan;
import org.waveplan.solver.groom.milp.ExactSearch;

/**
 * How one thread of {@link AutoSolver} spends the budget: on ever longer annealings, so that an easy instance is done
 * early and a hard one gets most of the time in one piece. In between, the first thread raises the bound and the last
 * tries a proof.
 */
final class Schedule {
    private static final double FIRST_EFFORT_PER_DEMAND = 2e5;
    private static final double LEAST_EFFORT = 1e7;
    private static final double GROWTH = 4;

    /** Beyond this multiple of the first effort, another annealing gains more than a longer one. */
    private static final double MOST_GROWTH = 1024;

    private static final double EXPLORING = 0.6;

    // Shares of a thread's budget.
    private static final double BOUNDING = 0.2;
    private static final double PROVING = 0.3;

    private static final double EFFORT_PER_SECOND = 1e9;

    /** The budget to plan for when there is none. */
    private static final double LONGEST_SECONDS = 3600;

    private final Instance instance;
    private final Run<?> run;
    private final SearchThread<Plan> thread;
    private final @Nullable LinearSolver linearSolver;
    private final double budget;

    Schedule(Instance instance, Run<?> run, SearchThread<Plan> thread, @Nullable LinearSolver linearSolver) {
        this.instance = instance;
        this.run = run;
        this.thread = thread;
        this.linearSolver = linearSolver;
        budget = run.steps().isPresent()
                ? (double) run.steps().getAsLong() * ParallelSearch.STEP / run.threads()
                : Math.min(LONGEST_SECONDS, run.secondsLeft()) * EFFORT_PER_SECOND;
    }

    void follow() {
        double first = Math.max(LEAST_EFFORT, FIRST_EFFORT_PER_DEMAND * instance.demands());
        if (thread.index() == 0) {
            improveStart(first);
        }
        double effort = first;
        for (int round = 0; thread.goOn(); round++) {
            boolean last = GROWTH * effort > (1 - thread.progress()) * budget;
            if (thread.index() == 0 && (round == 1 || (round == 0 && last))) {
                BoundSearch.run(instance, best(), run, thread, BOUNDING * budget, thread.progress() + BOUNDING);
            }
            if (thread.index() == run.threads() - 1 && round == 2 && linearSolver != null) {
                ExactSearch.run(instance, linearSolver, run, thread, PROVING * budget);
            }
            Phase phase = thread.phase(last ? Math.max(budget, effort) : effort, 1);
            if (phase.goOn()) {
                Annealing annealing = new Annealing(new Draft(instance, best().counts(), best().routes()), thread);
                annealing.explore(phase.part(EXPLORING));
                annealing.tighten(phase.part(1));
            }
            effort = Math.min(GROWTH * effort, MOST_GROWTH * first);
        }
    }

    /** Tightens the start, or the lightpaths in place if they need new routes, without melting them first. */
    private void improveStart(double effort) {
        if (run.start().isEmpty() && instance.problem.inPlace().isEmpty()) {
            return;
        }
        int[] counts = run.start().isPresent() ? best().counts() : instance.problem.counts(instance.problem.inPlace());
        Plan routes = run.start().isPresent() ? best() : Openings.over(instance, counts);
        thread.offer(routes, routes.rank());
        Draft draft = Openings.draft(instance, counts, routes);
        new Balancer(draft, thread).fit().ifPresent(plan -> thread.offer(plan, plan.rank()));
        if (thread.goOn() && draft.mesh.links() > 0) {
            new Annealing(draft, thread).tighten(thread.phase(effort, BOUNDING));
        }
    }

    private Plan best() {
        return thread.best().orElseThrow().design();
    }
}
