package org.waveplan.solver.mplambdas.auto;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.waveplan.model.backbone.Backbone;
import org.waveplan.model.backbone.BackboneProblem;
import org.waveplan.search.backbone.CapacityBound;
import org.waveplan.search.backbone.Homing;
import org.waveplan.search.backbone.Sizes;
import org.waveplan.solver.mplambdas.auto.Descent.Miss;
import org.waveplan.solver.mplambdas.core.Core;

/**
 * Decides what to attempt next. It climbs from the lower bound until some size works. Then it lowers the main quantity,
 * which is the OXCs or, at a fixed size, the wavelengths, and as that gets hard it turns to the links.
 */
final class Agenda {
    private static final int ALL_LINKS = Integer.MAX_VALUE;
    /** Under round robin an odd size can work where the next two above it do not. */
    private static final int SIZE_WINDOW = 3;

    private static final double CLIMB = 0.5;
    private static final double HOPEFUL_SHORTFALL = 0.1;
    private static final int TRIES_FOR_LAST_LINK = 12;
    private static final double ROOM_TURNED_INTO_LINKS = 0.6;

    /** The turns that the main quantity gets for each turn of the links, once these have stalled. */
    private static final int MAIN_TURNS_WHEN_STALLED = 3;

    /** The best design so far, and the descent of its links. */
    private record Incumbent(Backbone design, Core core, int wavelengths, Descent links) {}

    private final BackboneProblem problem;
    private final Sizes sizes;
    private final boolean fixedSize;
    private final Descent sizeDescent;
    private final Descent mainDescent;
    private @Nullable Incumbent incumbent;
    private int nextSize;
    private long retries;

    Agenda(BackboneProblem problem, Sizes sizes) {
        this.problem = problem;
        this.sizes = sizes;
        this.fixedSize = problem.oxcs().isPresent();
        this.sizeDescent = new Descent(sizes.smallest(), SIZE_WINDOW);
        this.mainDescent = fixedSize ? new Descent(boundAt(sizes.smallest()).fewestWavelengths(), 1) : sizeDescent;
        this.nextSize = sizes.smallest();
    }

    /** Returns up to so many attempts to run side by side; none when nothing is left to gain. */
    List<Attempt> next(int count) {
        Incumbent best = incumbent;
        List<Attempt> attempts = new ArrayList<>();
        if (best == null) {
            while (attempts.size() < count) {
                Optional<Attempt> attempt = climb();
                if (attempt.isEmpty()) {
                    break;
                }
                attempts.add(attempt.get());
            }
            return attempts;
        }
        untriedMainValues(count).forEach(value -> attempts.add(lowerMain(best, value, Optional.empty())));
        best.links().untried(count - attempts.size()).stream()
                .map(links -> lowerLinks(best, links, Optional.of(best.core())))
                .forEach(attempts::add);
        for (int free = count - attempts.size(); free > 0; free--) {
            retry(best).ifPresent(attempts::add);
        }
        return attempts;
    }

    /** Takes a valid design as the best so far, if it is, and says whether it is. */
    boolean adopt(Backbone design, double neededWavelengths) {
        Incumbent before = incumbent;
        if (before != null && problem.rank(design) >= problem.rank(before.design())) {
            return false;
        }
        int wavelengths = fixedSize ? design.wavelengths() : problem.wavelengths();
        boolean onlyFewerLinks =
                before != null && before.design().oxcs() == design.oxcs() && before.wavelengths() == wavelengths;
        Descent links = before != null && onlyFewerLinks
                ? before.links()
                : new Descent(boundAt(design.oxcs()).fewestLinks(wavelengths), 1);
        double room = Math.max(0, 1 - neededWavelengths / wavelengths);
        // Routes lengthen as links go, so only part of the room turns into fewer links.
        links.reached(design.links().size(), (int)
                (ROOM_TURNED_INTO_LINKS * room * design.links().size()));
        if (!onlyFewerLinks) {
            int value = fixedSize ? wavelengths : design.oxcs();
            mainDescent.reached(value, fixedSize ? (int) (room * value) : value);
        }
        incumbent = new Incumbent(design, Core.of(design.oxcs(), design.links()), wavelengths, links);
        return true;
    }

    /** Returns what to tell the user if there is no design. */
    Optional<String> failure() {
        if (incumbent != null) {
            return Optional.empty();
        }
        String nearest = sizeDescent
                .nearestMiss(0, Integer.MAX_VALUE)
                .filter(miss -> miss.shortfall() < 1)
                .map(miss -> String.format(
                        Locale.ROOT,
                        " (an attempt with %d OXCs fell %.1f%% short)",
                        miss.value(),
                        100 * miss.shortfall()))
                .orElse("");
        return Optional.of("no core was found that carries the lightpaths on " + problem.wavelengths() + " wavelengths"
                + nearest + "; allow more time, wavelengths, ports or " + (fixedSize ? "OXCs" : "connectivity"));
    }

    private CapacityBound boundAt(int oxcs) {
        return new CapacityBound(new Homing(problem, oxcs));
    }

    /** Climbs in growing steps, and further still after a wide miss. */
    private Optional<Attempt> climb() {
        sizeDescent.highestMiss().ifPresent(miss -> {
            int promising = (int) (miss.value() * (1 + CLIMB * miss.shortfall()));
            nextSize = Math.max(nextSize, Math.min(sizes.largest(), promising));
        });
        while (nextSize <= sizes.largest()) {
            int oxcs = nextSize;
            nextSize += 1 + (int) (CLIMB * (oxcs - sizes.smallest()));
            if (!sizes.ruledOut(oxcs)) {
                return Optional.of(atSize(oxcs, Optional.empty()));
            }
            sizeDescent.ruleOut(oxcs);
        }
        return sizeDescent.nearestMiss(0, Integer.MAX_VALUE).map(miss -> atSize(miss.value(), coreForRetry(miss)));
    }

    private List<Integer> untriedMainValues(int count) {
        while (true) {
            List<Integer> values = mainDescent.untried(count);
            List<Integer> hopeless = values.stream()
                    .filter(value -> !fixedSize && sizes.ruledOut(value))
                    .toList();
            if (hopeless.isEmpty()) {
                return values;
            }
            hopeless.forEach(mainDescent::ruleOut);
        }
    }

    private Optional<Attempt> retry(Incumbent best) {
        Optional<Miss> main = mainDescent.nearestMiss();
        Optional<Miss> links = best.links().nearestMiss();
        if (main.isEmpty()) {
            return links.filter(miss -> miss.tries() < TRIES_FOR_LAST_LINK)
                    .map(miss -> lowerLinks(best, miss.value(), coreForRetry(miss)));
        }
        // Turns go in twos, so that each quantity has one fresh and one continued attempt.
        boolean linksStalled = links.isPresent() && links.get().tries() >= TRIES_FOR_LAST_LINK;
        int mainTurns = linksStalled ? MAIN_TURNS_WHEN_STALLED : 1;
        boolean mainsTurn = main.get().shortfall() < HOPEFUL_SHORTFALL && retries / 2 % (mainTurns + 1) < mainTurns;
        return Optional.of(
                mainsTurn || links.isEmpty()
                        ? lowerMain(best, main.get().value(), coreForRetry(main.get()))
                        : lowerLinks(best, links.get().value(), coreForRetry(links.get())));
    }

    /** Every other retry goes on from the nearest miss; the others start afresh. */
    private Optional<Core> coreForRetry(Miss miss) {
        return retries++ % 2 == 0 ? miss.core() : Optional.empty();
    }

    private Attempt atSize(int oxcs, Optional<Core> earlier) {
        return new Attempt(sizeDescent, oxcs, oxcs, ALL_LINKS, problem.wavelengths(), earlier);
    }

    private Attempt lowerMain(Incumbent best, int value, Optional<Core> earlier) {
        return fixedSize
                ? new Attempt(mainDescent, value, best.design().oxcs(), ALL_LINKS, value, earlier)
                : atSize(value, earlier);
    }

    private static Attempt lowerLinks(Incumbent best, int links, Optional<Core> earlier) {
        return new Attempt(best.links(), links, best.design().oxcs(), links, best.wavelengths(), earlier);
    }
}
