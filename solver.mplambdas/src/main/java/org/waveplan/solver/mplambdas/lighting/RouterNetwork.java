package org.waveplan.solver.mplambdas.lighting;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.waveplan.model.Demand;
import org.waveplan.model.Lightpath;
import org.waveplan.model.Link;
import org.waveplan.model.Network;
import org.waveplan.model.NodePath;
import org.waveplan.model.Nodes;
import org.waveplan.model.backbone.Access;
import org.waveplan.model.backbone.Backbone;
import org.waveplan.model.backbone.BackboneProblem;
import org.waveplan.model.rwa.Lighting;
import org.waveplan.model.rwa.RwaProblem;
import org.waveplan.search.backbone.Homing;
import org.waveplan.solver.mplambdas.core.Core;

/**
 * Poses the lighting of a core as a general RWA problem. The OXCs come first and the routers follow as terminals, which
 * no lightpath passes through. With alternating access a router is two terminals, one on each home. Immutable.
 */
public final class RouterNetwork {
    private static final long STEPS_PER_LIGHTPATH = 2;

    private final Homing homing;
    private final Nodes nodes;
    private final List<Link> accessFibres = new ArrayList<>();
    private final List<Demand> demands;

    public RouterNetwork(Homing homing) {
        this.homing = homing;
        BackboneProblem problem = homing.problem();
        List<String> names = new ArrayList<>();
        IntStream.range(0, homing.oxcs()).forEach(oxc -> names.add("OXC " + oxc));
        for (int router = 0; router < problem.routers().size(); router++) {
            for (int turn = 0; turn < 2; turn++) {
                int terminal = terminal(router, turn);
                if (terminal == names.size()) {
                    names.add((turn == 0 ? "router " : "second port of router ")
                            + problem.routers().name(router));
                }
                addBothWays(accessFibres, terminal, homing.homes().get(router).end(turn));
            }
        }
        this.nodes = Nodes.named(names);
        int[] turns = problem.turns();
        this.demands = IntStream.range(0, problem.demands().size())
                .mapToObj(demand -> new Demand(
                        terminal(problem.demands().get(demand).source(), turns[2 * demand]),
                        terminal(problem.demands().get(demand).target(), turns[2 * demand + 1])))
                .toList();
    }

    private int terminal(int router, int turn) {
        return homing.oxcs() + (homing.problem().access() == Access.ALTERNATE ? 2 * router + turn : router);
    }

    private static void addBothWays(List<Link> fibres, int one, int other) {
        fibres.add(new Link(one, other));
        fibres.add(new Link(other, one));
    }

    public RwaProblem pose(Core core) {
        List<Link> fibres = new ArrayList<>();
        core.pairs().forEach(link -> addBothWays(fibres, link.first(), link.second()));
        fibres.addAll(accessFibres);
        return new RwaProblem(new Network(nodes, fibres), demands).withTransitNodes(homing.oxcs());
    }

    /** Returns the steps that a searching strategy gets for one core. */
    public long steps() {
        return STEPS_PER_LIGHTPATH * demands.size();
    }

    /** Returns the design that a lighting gives, or empty if it needs more wavelengths than the fibres have. */
    public Optional<Backbone> design(Core core, Lighting lighting) {
        if (lighting.wavelengths() > homing.problem().wavelengths()) {
            return Optional.empty();
        }
        return Optional.of(homing.design(
                core.pairs(),
                lighting.lightpaths().stream()
                        .map(RouterNetwork::withoutRouters)
                        .toList()));
    }

    private static Lightpath withoutRouters(Lightpath lightpath) {
        NodePath path = lightpath.path();
        return new Lightpath(NodePath.ofRange(path.toArray(), 1, path.hops()), lightpath.wavelength());
    }
}
