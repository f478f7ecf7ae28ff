package org.waveplan.solver.mplambdas;

import java.util.Arrays;
import java.util.Comparator;
import java.util.OptionalInt;
import java.util.stream.LongStream;
import org.waveplan.model.Demand;
import org.waveplan.model.backbone.Access;
import org.waveplan.model.backbone.BackboneProblem;
import org.waveplan.solver.mplambdas.core.Core;

/** Tries every core and route of a problem with one wavelength and at most 64 fibres. A route is a set of bits. */
public final class BruteForce {
    private final BackboneProblem problem;
    private final Core core;
    private final long[][] routes;

    private BruteForce(BackboneProblem problem, Core core) {
        this.problem = problem;
        this.core = core;
        this.routes = new long[problem.demands().size()][];
        Arrays.setAll(routes, this::routesOf);
    }

    /** Returns the fewest links of any design with so many OXCs, or empty if there is no such design. */
    public static OptionalInt fewestLinks(BackboneProblem problem, int oxcs) {
        return LongStream.range(0, 1L << (oxcs * (oxcs - 1) / 2))
                .mapToObj(bits -> Problems.coreOf(oxcs, bits))
                .sorted(Comparator.comparingInt(Core::links))
                .filter(core -> Problems.isFeasible(problem, core) && new BruteForce(problem, core).lightsFrom(0, 0))
                .mapToInt(Core::links)
                .findFirst();
    }

    private boolean lightsFrom(int demand, long taken) {
        if (demand == routes.length) {
            return true;
        }
        for (long route : routes[demand]) {
            if ((route & taken) == 0 && lightsFrom(demand + 1, taken | route)) {
                return true;
            }
        }
        return false;
    }

    private long[] routesOf(int index) {
        Demand demand = problem.demands().get(index);
        int[] turns = problem.turns();
        LongStream.Builder found = LongStream.builder();
        for (int entry = 0; entry < 2; entry++) {
            for (int exit = 0; exit < 2; exit++) {
                if (problem.access() == Access.EITHER || (entry == turns[2 * index] && exit == turns[2 * index + 1])) {
                    long access = (1L << (4 * demand.source() + entry)) | (1L << (4 * demand.target() + 2 + exit));
                    walk(home(demand.source(), entry), home(demand.target(), exit), 0, access << core.fibres(), found);
                }
            }
        }
        return found.build().toArray();
    }

    private int home(int router, int end) {
        return problem.homesOn(core.oxcs()).get(router).end(end);
    }

    private void walk(int oxc, int exit, int visited, long fibres, LongStream.Builder found) {
        if (oxc == exit) {
            found.add(fibres);
            return;
        }
        for (int fibre = 0; fibre < core.fibres(); fibre++) {
            if (core.from(fibre) == oxc && ((visited >> core.to(fibre)) & 1) == 0) {
                walk(core.to(fibre), exit, visited | (1 << oxc), fibres | (1L << fibre), found);
            }
        }
    }
}
