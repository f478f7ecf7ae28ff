package org.waveplan.search.backbone;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.waveplan.api.Run;
import org.waveplan.model.Certificate;
import org.waveplan.model.NoDesignException;
import org.waveplan.model.backbone.BackboneProblem;

/**
 * The numbers of OXCs that are worth trying. Each size is ruled out on its own, because round-robin homes change with
 * the size and one more OXC can make things worse. For one thread.
 */
public final class Sizes {
    /** The searches keep tables over all pairs of OXCs. */
    private static final int MOST_OXCS = 4096;

    private static final int FEWEST_OXCS = 3;
    private static final long PROOF_EFFORT = 1_500_000_000L;
    private static final long WORK_PER_LIGHTPATH = 200;
    private static final long WORK_PER_OXC_PAIR = 40;
    private static final int MOST_OXCS_PER_ROUTER = 4;

    private final BackboneProblem problem;
    private final Effort effort;
    private final Map<Integer, Optional<String>> obstacles = new HashMap<>();
    private final int smallest;

    private Sizes(BackboneProblem problem, BooleanSupplier stopped) {
        this.problem = problem;
        this.effort = new Effort(PROOF_EFFORT, stopped);
        requireAccessWavelengths();
        this.smallest = problem.oxcs().isPresent() ? fixedSize(problem.oxcs().getAsInt()) : smallestNotRuledOut();
    }

    /**
     * Proves what it can, and reports the lower bound to the run.
     *
     * @throws NoDesignException if no size can do
     */
    public static Sizes prove(BackboneProblem problem, Run<?> run) {
        Sizes sizes = new Sizes(problem, run::stopped);
        run.bound(sizes.smallest, Certificate.EMPTY);
        if (problem.oxcs().isPresent()) {
            run.record("wavelengthBound", new CapacityBound(new Homing(problem, sizes.smallest)).fewestWavelengths());
        }
        return sizes;
    }

    /** Returns the lower bound for a problem that has a design. The tests follow from the instance alone. */
    public static int lowerBound(BackboneProblem problem) {
        try {
            return problem.oxcs().orElseGet(() -> new Sizes(problem, () -> false).smallest);
        } catch (NoDesignException beyondReach) {
            if (beyondReach.proven()) {
                throw beyondReach;
            }
            return MOST_OXCS + 1;
        }
    }

    /** Returns the proven lower bound on the number of OXCs. */
    public int smallest() {
        return smallest;
    }

    /** Returns where a search gives up: by then most OXCs have no router and only pass lightpaths on. */
    public int largest() {
        return problem.oxcs()
                .orElse(Math.min(
                        MOST_OXCS,
                        MOST_OXCS_PER_ROUTER
                                * Math.max(smallest, problem.routers().size())));
    }

    /** Says whether it is proven that no design has exactly so many OXCs. */
    public boolean ruledOut(int oxcs) {
        return oxcs < smallest || obstacle(oxcs).isPresent();
    }

    /** Ends a search that has no design and no proof, unless the user or a swap of services has ended it. */
    public static void giveUp(String reason, Run<?> run) {
        if (!run.stopped() || run.secondsLeft() <= 0) {
            throw new NoDesignException(reason, false);
        }
    }

    private int fixedSize(int oxcs) {
        requireWithinReach(oxcs);
        obstacle(oxcs).ifPresent(reason -> {
            throw new NoDesignException(
                    oxcs + " OXCs cannot do: " + reason + "; change --oxcs, or leave it out to search for a size",
                    true);
        });
        return oxcs;
    }

    private int smallestNotRuledOut() {
        int oxcs = problem.homes().stream()
                .mapToInt(homes -> homes.sorted().second() + 1)
                .reduce(FEWEST_OXCS, Math::max);
        requireWithinReach(oxcs);
        requireRoomAtSomeSize(oxcs);
        while (portObstacle(oxcs).isPresent()
                || (effort.remains() && obstacle(oxcs).isPresent())) {
            requireWithinReach(++oxcs);
        }
        return oxcs;
    }

    private static void requireWithinReach(int oxcs) {
        if (oxcs > MOST_OXCS) {
            throw new NoDesignException(
                    "a design would have more than " + MOST_OXCS + " OXCs, which is the most that this solver handles;"
                            + " allow more ports, wavelengths or connectivity",
                    false);
        }
    }

    private void requireAccessWavelengths() {
        int[] ends = Homing.lightpathEnds(problem);
        int worst = IntStream.range(0, ends.length).reduce(0, (most, end) -> ends[end] > ends[most] ? end : most);
        if (ends[worst] > 2L * problem.wavelengths()) {
            throw new NoDesignException(
                    "router " + problem.routers().name(worst / 2) + (worst % 2 == 0 ? " sends " : " receives ")
                            + ends[worst] + " lightpaths, and its two access links carry " + 2 * problem.wavelengths()
                            + "; it needs at least " + (ends[worst] + 1) / 2 + " wavelengths",
                    true);
        }
    }

    /** Refuses what more OXCs would not cure. */
    private void requireRoomAtSomeSize(int oxcs) {
        Optional<String> reason = Optional.empty();
        if (problem.ports() < 3) {
            reason = Optional.of("an OXC needs at least 3 ports, one for a router and two for a 2-connected core, and"
                    + " has " + problem.ports() + "; raise --ports");
        } else if (problem.connectivity() == 0) {
            reason = Optional.of("a connectivity of 0 allows no links; raise --connectivity");
        } else if (!problem.homes().isEmpty()) {
            reason = crowdedOxc(oxcs)
                    .or(() -> new CapacityBound(new Homing(problem, oxcs))
                            .overloadedSite(problem.wavelengths(), Integer.MAX_VALUE))
                    .map(cause -> "with the given homes, " + cause + "; spread the routers or raise --ports");
        }
        if (reason.isPresent()) {
            throw new NoDesignException(reason.get(), true);
        }
    }

    private Optional<String> obstacle(int oxcs) {
        return obstacles.computeIfAbsent(
                oxcs,
                size -> portObstacle(size).or(() -> {
                    effort.spend(WORK_PER_LIGHTPATH * problem.demands().size() + WORK_PER_OXC_PAIR * size * size);
                    Homing homing = new Homing(problem, size);
                    return new CapacityBound(homing).obstacle(homing.ports().linkLimit(), problem.wavelengths());
                }));
    }

    private Optional<String> portObstacle(int oxcs) {
        if (oxcs < FEWEST_OXCS) {
            return Optional.of("a 2-connected core has at least " + FEWEST_OXCS);
        }
        if (problem.linkLimit(oxcs) < oxcs) {
            return Optional.of("a 2-connected core needs " + oxcs + " links, and a connectivity of "
                    + problem.connectivity() + " allows " + problem.linkLimit(oxcs));
        }
        return crowdedOxc(oxcs);
    }

    private Optional<String> crowdedOxc(int oxcs) {
        Ports ports = new Ports(problem, oxcs);
        return IntStream.range(0, oxcs)
                .boxed()
                .max(Comparator.comparingInt(ports::access))
                .filter(oxc -> ports.access(oxc) + 2 > problem.ports())
                .map(oxc -> "OXC " + oxc + " needs " + ports.access(oxc)
                        + " ports for its routers and 2 for a 2-connected core, and has " + problem.ports());
    }
}
