package org.waveplan.solver.mplambdas.ga;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.waveplan.search.backbone.Ports;
import org.waveplan.solver.mplambdas.core.Core;
import org.waveplan.solver.mplambdas.core.Core.Split;

/** The paper's four tests of an individual, with its repair of the last two and ours of the first two. Immutable. */
final class Feasibility {
    private final Ports ports;

    Feasibility(Ports ports) {
        this.ports = ports;
    }

    /**
     * Applies the paper's rule. A core that exceeds the ports (test 1) or the connectivity (test 2) is dropped. One with
     * an OXC of degree below 2 (test 3) or otherwise not 2-connected (test 4) gains links, and must still fit.
     *
     * @return whether the core, as it is left, is feasible
     */
    boolean admit(Core core, SplittableRandom random) {
        if (!fits(core)) {
            return false;
        }
        connect(core, random);
        return fits(core);
    }

    /** Removes random links from a core that does not fit, rather than dropping it. Says whether that worked. */
    boolean trim(Core core, SplittableRandom random) {
        removeExcess(core, random, false);
        connect(core, random);
        removeExcess(core, random, true);
        return fits(core);
    }

    private boolean fits(Core core) {
        return core.links() <= ports.linkLimit()
                && IntStream.range(0, core.oxcs()).allMatch(oxc -> freePorts(core, oxc) >= 0);
    }

    private int freePorts(Core core, int oxc) {
        return ports.spare(oxc) - core.degree(oxc);
    }

    /** One search makes tests 3 and 4: an OXC with one link is cut off by its neighbour. */
    private void connect(Core core, SplittableRandom random) {
        for (Optional<Split> split = core.split(); split.isPresent(); split = core.split()) {
            core.add(
                    pick(core, split.get().near(), random),
                    pick(core, split.get().far(), random));
        }
    }

    private int pick(Core core, List<Integer> oxcs, SplittableRandom random) {
        List<Integer> withRoom =
                oxcs.stream().filter(oxc -> freePorts(core, oxc) > 0).toList();
        List<Integer> choices = withRoom.isEmpty() ? oxcs : withRoom;
        return choices.get(random.nextInt(choices.size()));
    }

    /** Goes through the links in random order: first for the ports, and then for the connectivity. */
    private void removeExcess(Core core, SplittableRandom random, boolean keepTwoConnected) {
        for (boolean forPorts : new boolean[] {true, false}) {
            // Links from this number on have had their turn.
            for (int untried = core.links(); untried > 0; untried--) {
                int link = untried - 1;
                core.exchange(random.nextInt(untried), link);
                int one = core.from(2 * link);
                int other = core.to(2 * link);
                boolean excess = forPorts
                        ? Math.min(freePorts(core, one), freePorts(core, other)) < 0
                        : core.links() > ports.linkLimit();
                if (excess && Math.min(core.degree(one), core.degree(other)) > 2) {
                    core.remove(link);
                    if (keepTwoConnected && !core.isTwoConnected()) {
                        core.add(one, other);
                    }
                }
            }
        }
    }
}
