package org.waveplan.solver.mplambdas.auto;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.waveplan.api.Run;
import org.waveplan.model.backbone.Backbone;
import org.waveplan.model.backbone.BackboneProblem;
import org.waveplan.search.backbone.Homing;
import org.waveplan.search.backbone.Ports;
import org.waveplan.solver.mplambdas.core.Core;
import org.waveplan.solver.mplambdas.lighting.GreedyLighting;

/** A generous design that costs no annealing, so that even a short budget ends with one. */
final class FirstDesign {
    private static final int MOST_ATTEMPTS = 6;
    private static final double GROWTH = 1.4;

    /** The first size leaves this share of the ports to the routers. */
    private static final double ACCESS_SHARE = 0.6;

    /** Beyond this, wiring a core is no longer quick. */
    private static final int MOST_OXCS = 1500;

    private static final int FEWEST_OXCS = 3;
    private static final int DRAWS_PER_LINK = 8;

    private FirstDesign() {}

    /** Returns a design of the fixed size, or of the first of a few growing sizes that greedy routing fits. */
    static Optional<Backbone> find(BackboneProblem problem, Run<Backbone> run) {
        IntStream sizes = problem.oxcs().isPresent()
                ? problem.oxcs().stream()
                : IntStream.iterate(firstSize(problem), oxcs -> (int) Math.ceil(GROWTH * oxcs))
                        .limit(MOST_ATTEMPTS);
        SplittableRandom random = run.random(-1);
        for (int oxcs : sizes.takeWhile(size -> size <= MOST_OXCS).toArray()) {
            if (!run.stopped() && hasRoomForARing(problem, oxcs)) {
                Homing homing = new Homing(problem, oxcs);
                Core core = randomCore(homing, random);
                Optional<Backbone> design = GreedyLighting.light(homing, core, run::stopped);
                if (design.isPresent()) {
                    return design;
                }
            }
        }
        return Optional.empty();
    }

    /** Returns a ring with random chords between the free ports, which keeps all routes short. */
    private static Core randomCore(Homing homing, SplittableRandom random) {
        Core core = new Core(homing.oxcs());
        IntStream.range(0, core.oxcs()).forEach(oxc -> core.add(oxc, (oxc + 1) % core.oxcs()));
        Ports ports = homing.ports();
        for (long draws = (long) DRAWS_PER_LINK * ports.linkLimit();
                draws > 0 && core.links() < ports.linkLimit();
                draws--) {
            int one = random.nextInt(core.oxcs());
            int other = random.nextInt(core.oxcs());
            if (core.canLink(one, other)
                    && core.degree(one) < ports.spare(one)
                    && core.degree(other) < ports.spare(other)) {
                core.add(one, other);
            }
        }
        return core;
    }

    private static int firstSize(BackboneProblem problem) {
        int forPorts = (int) Math.ceil(2 * problem.routers().size() / (ACCESS_SHARE * problem.ports()));
        return problem.homes().stream()
                .mapToInt(homes -> homes.sorted().second() + 1)
                .reduce(Math.max(FEWEST_OXCS, forPorts), Math::max);
    }

    private static boolean hasRoomForARing(BackboneProblem problem, int oxcs) {
        Ports ports = new Ports(problem, oxcs);
        return ports.linkLimit() >= oxcs && IntStream.range(0, oxcs).allMatch(oxc -> ports.spare(oxc) >= 2);
    }
}
