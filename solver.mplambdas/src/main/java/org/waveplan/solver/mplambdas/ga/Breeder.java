package org.waveplan.solver.mplambdas.ga;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.waveplan.search.backbone.Homing;
import org.waveplan.search.genetic.Evolution;
import org.waveplan.search.genetic.Selection;
import org.waveplan.solver.mplambdas.core.Core;
import org.waveplan.solver.mplambdas.ga.GeneticSolver.Settings;

/**
 * Makes the feasible individuals of one size. Flipping a tenth of all bits drives a core towards linking half of all
 * pairs, so where ports are short the paper's rule would drop every child. Hence the drops in a row are limited.
 */
final class Breeder {
    private final int oxcs;
    private final Settings settings;
    private final Feasibility feasibility;
    private final SplittableRandom random;
    private final BooleanSupplier stopped;

    Breeder(Homing homing, Settings settings, SplittableRandom random, BooleanSupplier stopped) {
        this.oxcs = homing.oxcs();
        this.settings = settings;
        this.feasibility = new Feasibility(homing.ports());
        this.random = random;
        this.stopped = stopped;
    }

    List<EdgeString> founders(Optional<Core> start) {
        List<EdgeString> founders = new ArrayList<>();
        start.map(EdgeString::encode).ifPresent(founders::add);
        while (founders.isEmpty() || needsMore(founders)) {
            founders.add(feasible(() -> PrueferTree.twoConnected(
                            random.ints(oxcs - 2, 0, oxcs).toArray()))
                    .orElseGet(this::ring));
        }
        return founders;
    }

    /** Returns the best individual and children of parents from the roulette wheel, which turns anew after a drop. */
    List<EdgeString> nextGeneration(Evolution<EdgeString> parents) {
        // The paper's fitness is minus the wavelengths; a wheel needs it shifted above zero.
        double worst = parents.costs().getMax();
        Selection<EdgeString> wheel =
                Selection.roulette(parents.individuals(), cost -> Double.isFinite(cost) ? worst + 1 - cost : 0);
        List<EdgeString> next = new ArrayList<>(List.of(parents.best().genome()));
        int dropped = 0;
        while (needsMore(next)) {
            EdgeString mother = wheel.draw(random);
            EdgeString father = wheel.draw(random);
            int point = random.nextDouble() < settings.crossoverRate()
                    ? random.nextInt(1, mother.length())
                    : mother.length();
            for (EdgeString child : List.of(mother.crossedWith(father, point), father.crossedWith(mother, point))) {
                if (needsMore(next)) {
                    Core mutant = child.mutated(settings.mutationRate(), random).decode();
                    boolean mayDrop = dropped++ < settings.drops();
                    boolean feasible = mayDrop ? feasibility.admit(mutant, random) : feasibility.trim(mutant, random);
                    if (feasible || !mayDrop) {
                        next.add(feasible ? EdgeString.encode(mutant) : mother);
                        dropped = 0;
                    }
                }
            }
        }
        return next;
    }

    private boolean needsMore(List<EdgeString> generation) {
        return generation.size() < settings.population() && !stopped.getAsBoolean();
    }

    private Optional<EdgeString> feasible(Supplier<Core> candidates) {
        for (int dropped = 0; dropped < settings.drops() && !stopped.getAsBoolean(); dropped++) {
            Core core = candidates.get();
            if (feasibility.admit(core, random)) {
                return Optional.of(EdgeString.encode(core));
            }
        }
        return Optional.of(candidates.get())
                .filter(core -> feasibility.trim(core, random))
                .map(EdgeString::encode);
    }

    /** A Prüfer number without repeats is a path, and its ring fits wherever anything does. */
    private EdgeString ring() {
        return EdgeString.encode(
                PrueferTree.twoConnected(IntStream.range(1, oxcs - 1).toArray()));
    }
}
