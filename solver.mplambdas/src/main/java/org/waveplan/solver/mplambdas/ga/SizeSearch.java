package org.waveplan.solver.mplambdas.ga;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import org.waveplan.api.Run;
import org.waveplan.api.Scorer;
import org.waveplan.model.backbone.Backbone;
import org.waveplan.model.backbone.BackboneProblem;
import org.waveplan.model.rwa.Lighting;
import org.waveplan.search.Budget;
import org.waveplan.search.Workers;
import org.waveplan.search.backbone.Homing;
import org.waveplan.search.backbone.Sizes;
import org.waveplan.search.genetic.Evolution;
import org.waveplan.search.genetic.GenerationLog;
import org.waveplan.search.genetic.Individual;
import org.waveplan.solver.mplambdas.core.Core;
import org.waveplan.solver.mplambdas.ga.GeneticSolver.Settings;
import org.waveplan.solver.mplambdas.lighting.RouterNetwork;

/** One run of the {@link GeneticSolver}: the binary search, and the evolution at each size that it visits. */
final class SizeSearch {
    private static final int NO_DESIGN = Integer.MAX_VALUE;

    private final BackboneProblem problem;
    private final Run<Backbone> run;
    private final Sizes sizes;
    private final Workers workers;
    private final Settings settings;
    private final Budget budget;
    private final Scorer<Backbone> scorer;
    private final GenerationLog log;
    private final SplittableRandom random;
    private int fewestOxcs;
    private double fewestWavelengths = Double.POSITIVE_INFINITY;

    SizeSearch(BackboneProblem problem, Run<Backbone> run, Sizes sizes, Workers workers) {
        this.problem = problem;
        this.run = run;
        this.sizes = sizes;
        this.workers = workers;
        this.settings = run.parameters().as(Settings.class);
        this.budget = new Budget(run);
        this.scorer = run.scorer();
        this.log = new GenerationLog(run);
        this.random = run.random(0);
        this.fewestOxcs = run.start().map(Backbone::oxcs).orElse(NO_DESIGN);
    }

    void run() {
        if (problem.oxcs().isPresent()) {
            evolve(sizes.smallest(), budget.limited() ? Long.MAX_VALUE : settings.generations(), 0);
        } else {
            // A budget that outlasts the paper's search goes into searching again, for longer, below the best size.
            long generations = settings.generations();
            do {
                bisect(generations);
                generations = 2 * generations + 1;
            } while (budget.limited() && anySizeIsLeft() && budget.step());
        }
        if (fewestOxcs == NO_DESIGN) {
            Sizes.giveUp(
                    "no core was found that " + run.rwaStrategy() + " lights on " + problem.wavelengths()
                            + " wavelengths"
                            + (Double.isFinite(fewestWavelengths)
                                    ? " (the best took " + (int) fewestWavelengths + ")"
                                    : "")
                            + "; try --solver auto, or allow more time, wavelengths or ports",
                    run);
        }
    }

    private boolean anySizeIsLeft() {
        return fewestOxcs == NO_DESIGN || !sizes.ruledOut(fewestOxcs - 1);
    }

    private void bisect(long generations) {
        int tooFew = 1;
        int enough = fewestOxcs != NO_DESIGN
                ? fewestOxcs
                : Math.max(problem.routers().size() / 2, 2);
        int ample = problem.wavelengths() - settings.tolerance();
        while (!budget.exhausted()) {
            if (enough - tooFew > 1) {
                int oxcs = (tooFew + enough) / 2;
                double wavelengths = oxcs > sizes.largest() || sizes.ruledOut(oxcs)
                        ? Double.POSITIVE_INFINITY
                        : evolve(oxcs, generations, ample);
                if (wavelengths > problem.wavelengths()) {
                    tooFew = oxcs;
                } else if (wavelengths < ample) {
                    enough = oxcs;
                } else {
                    return;
                }
            } else if (fewestOxcs == NO_DESIGN && enough <= sizes.largest()) {
                // The paper takes it for granted that half as many OXCs as routers will do.
                enough = Math.min(2 * enough, sizes.largest() + 1);
            } else {
                return;
            }
        }
    }

    /**
     * Returns the fewest wavelengths reached at one size. It ends early once they are below {@code ample}: the best
     * individual always survives, so later generations could not change the binary search's decision.
     */
    private double evolve(int oxcs, long generations, int ample) {
        Homing homing = new Homing(problem, oxcs);
        RouterNetwork network = new RouterNetwork(homing);
        Breeder breeder = new Breeder(homing, settings, random, run::stopped);
        Map<EdgeString, Lighting> newlyLit = new ConcurrentHashMap<>();
        long seed = random.nextLong();
        Evolution<EdgeString> evolution = new Evolution<>(run, workers, (worker, genome) -> {
            Optional<Lighting> lighting = run.light(network.pose(genome.decode()), network.steps(), seed);
            lighting.filter(lit -> lit.wavelengths() <= problem.wavelengths())
                    .ifPresent(lit -> newlyLit.put(genome, lit));
            return new Individual<>(
                    genome, lighting.isPresent() ? lighting.get().wavelengths() : Double.POSITIVE_INFINITY);
        });
        List<EdgeString> founders = breeder.founders(
                run.start().filter(start -> start.oxcs() == oxcs).map(start -> Core.of(oxcs, start.links())));
        evolution.replaceWith(founders);
        for (long generation = 0; ; generation++) {
            Individual<EdgeString> best = evolution.best();
            Optional.ofNullable(newlyLit.get(best.genome()))
                    .flatMap(lighting -> network.design(best.genome().decode(), lighting))
                    .ifPresent(this::offer);
            newlyLit.clear();
            log.add(evolution.costs());
            fewestWavelengths = Math.min(fewestWavelengths, best.cost());
            if (generation == generations || best.cost() < ample || !budget.step()) {
                return best.cost();
            }
            evolution.replaceWith(breeder.nextGeneration(evolution));
        }
    }

    private void offer(Backbone design) {
        fewestOxcs = Math.min(fewestOxcs, design.oxcs());
        run.offer(design, scorer.score(design));
    }
}
