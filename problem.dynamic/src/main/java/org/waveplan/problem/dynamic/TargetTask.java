package org.waveplan.problem.dynamic;

import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.waveplan.api.dynamic.Policy;
import org.waveplan.api.problem.TaskRun;
import org.waveplan.problem.dynamic.model.Blocking;
import org.waveplan.problem.dynamic.model.DynamicProblem;
import org.waveplan.problem.dynamic.model.Load;
import org.waveplan.problem.dynamic.model.Plant;
import org.waveplan.problem.dynamic.simulation.LoadSearch;
import org.waveplan.problem.dynamic.simulation.LoadSearch.Step;
import org.waveplan.problem.dynamic.simulation.Simulation;

/** Finds the load at which a policy blocks a given share of the calls. */
final class TargetTask extends SimulationTask {
    /** The first guess takes a call to hold this many slots, of fibres as many as the root of the nodes. */
    private static final double GUESSED_SLOTS_OF_CALL = 8;

    private final LoadSearch search;
    private final Function<Step, Simulation> starter;
    private @Nullable Simulation simulation;
    private @Nullable Blocking latest;

    TargetTask(
            DynamicProblem problem,
            String policy,
            Load.Target target,
            Optional<Double> guess,
            Function<Step, Simulation> starter) {
        super(problem, policy);
        this.starter = starter;
        Plant plant = problem.plant();
        double slots = (double) plant.fibres().fibreCount() * plant.slots();
        search = new LoadSearch(
                target.blocking(),
                problem.calls(),
                guess.orElse(slots / (GUESSED_SLOTS_OF_CALL * Math.sqrt(plant.size()))));
    }

    @Override
    public void search(TaskRun<Blocking> run) {
        while (search.next().isPresent() && !run.stopped()) {
            Simulation current =
                    simulation == null ? starter.apply(search.next().get()) : simulation;
            simulation = current;
            current.run(run.service(Policy.class), run.threads(), figures -> {
                latest = figures;
                run.replace(search.answer(figures));
            });
            Blocking figures = latest;
            if (current.finished() && figures != null) {
                simulation = null;
                search.record(figures);
                run.replace(search.answer(figures));
            }
        }
    }
}
