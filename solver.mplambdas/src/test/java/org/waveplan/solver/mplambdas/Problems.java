package org.waveplan.solver.mplambdas;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.waveplan.model.Demand;
import org.waveplan.model.Nodes;
import org.waveplan.model.backbone.Access;
import org.waveplan.model.backbone.BackboneProblem;
import org.waveplan.model.backbone.OxcPair;
import org.waveplan.solver.mplambdas.core.Core;

/** Seeded instances and cores. */
public final class Problems {
    private Problems() {}

    /** Returns a problem in which each router sends so many lightpaths to random others. */
    public static BackboneProblem random(
            int routers, int sent, int wavelengths, int ports, double connectivity, Access access, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Demand> demands = IntStream.range(0, routers * sent)
                .mapToObj(demand -> new Demand(demand % routers, (demand + random.nextInt(1, routers)) % routers))
                .toList();
        return new BackboneProblem(Nodes.numbered(routers), demands, wavelengths, ports, connectivity, access);
    }

    /** Returns the core that links the pairs of OXCs whose bits are set. */
    public static Core coreOf(int oxcs, long pairBits) {
        List<OxcPair> links = new ArrayList<>();
        int pair = 0;
        for (int one = 0; one < oxcs; one++) {
            for (int other = one + 1; other < oxcs; other++) {
                if (((pairBits >> pair++) & 1) == 1) {
                    links.add(new OxcPair(one, other));
                }
            }
        }
        return Core.of(oxcs, links);
    }

    /** Says whether a core is 2-connected and within the ports and the connectivity, by the plainest means. */
    public static boolean isFeasible(BackboneProblem problem, Core core) {
        List<OxcPair> plugged = new ArrayList<>(core.pairs());
        plugged.addAll(problem.homesOn(core.oxcs()));
        return core.links() <= problem.linkLimit(core.oxcs())
                && core.pairs().stream().distinct().count() == core.links()
                && IntStream.range(0, core.oxcs())
                        .allMatch(oxc -> plugged.stream()
                                        .filter(pair -> pair.first() == oxc || pair.second() == oxc)
                                        .count()
                                <= problem.ports())
                && survivesAnyFailure(core);
    }

    public static boolean survivesAnyFailure(Core core) {
        for (int failed = 0; failed < core.oxcs(); failed++) {
            long reached = 1L << ((failed + 1) % core.oxcs());
            for (int round = 0; round < core.oxcs(); round++) {
                for (int fibre = 0; fibre < core.fibres(); fibre++) {
                    if (((reached >> core.from(fibre)) & 1) == 1 && core.to(fibre) != failed) {
                        reached |= 1L << core.to(fibre);
                    }
                }
            }
            if (Long.bitCount(reached) < core.oxcs() - 1) {
                return false;
            }
        }
        return true;
    }
}
