package org.waveplan.solver.groom;

import java.util.Comparator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.waveplan.api.Run;
import org.waveplan.api.Solver;
import org.waveplan.api.SolverService;
import org.waveplan.api.lp.LinearSolver;
import org.waveplan.model.Certificate;
import org.waveplan.model.groom.GroomProblem;
import org.waveplan.model.groom.Grooming;
import org.waveplan.search.parallel.ParallelSearch;
import org.waveplan.solver.groom.flow.Instance;
import org.waveplan.solver.groom.flow.Openings;
import org.waveplan.solver.groom.flow.Plan;

/** The default solver: a few designs that take no search, and then a {@link Schedule} on every thread. */
@Component
@SolverService(
        problem = GroomProblem.KIND,
        name = "auto",
        description =
                "Annealing on lightpaths with priced split flows, a Lagrangian bound, and a proof for small cases."
                        + " A step is a fixed amount of work, about 0.1 ms.")
public final class AutoSolver implements Solver<GroomProblem, Grooming> {
    @Reference(cardinality = ReferenceCardinality.OPTIONAL)
    volatile @Nullable LinearSolver linearSolver;

    @Override
    public void solve(GroomProblem problem, Run<Grooming> run) {
        Instance instance = new Instance(problem);
        try (ParallelSearch<Plan> search = new ParallelSearch<>(run, found -> offer(problem, run, found.design()))) {
            Stream.concat(
                            Stream.of(Openings.direct(instance), Openings.star(instance)),
                            run.start().map(start -> Plan.of(instance, start)).stream())
                    .min(Comparator.comparingDouble(Plan::rank))
                    .ifPresent(first -> search.all().get(0).offer(first, first.rank()));
            search.collect();
            run.bound(problem.provenBy(Certificate.EMPTY), Certificate.EMPTY);
            LinearSolver exact = linearSolver;
            if (!run.stopped()) {
                search.each(thread -> new Schedule(instance, run, thread, exact).follow());
            }
        }
    }

    private static void offer(GroomProblem problem, Run<Grooming> run, Plan plan) {
        // When one thread's bound stops the run, timing decides what the others still hold.
        if (run.steps().isEmpty() || !run.stopped() || run.bestScore() == Double.POSITIVE_INFINITY) {
            Grooming design = plan.toGrooming();
            run.offer(design, problem.rank(design));
        }
    }
}
