package org.waveplan.problem.spectrum.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.waveplan.api.json.JsonObject;
import org.waveplan.api.problem.Export;
import org.waveplan.model.BadInputException;
import org.waveplan.model.FibreMap;
import org.waveplan.model.InvalidDesignException;
import org.waveplan.model.Link;
import org.waveplan.model.spectrum.Mode;
import org.waveplan.model.spectrum.SpectrumPlan;
import org.waveplan.model.spectrum.SpectrumProblem;
import org.waveplan.search.graph.Digraph;
import org.waveplan.search.graph.ShortestPathTree;

/**
 * A plan as GNPy's path requests, with routes and slots pinned, so that GNPy has only the physics left to check. Shared
 * backups overlap, which GNPy would call a conflict, so they form a file of their own with their slots left open.
 */
public final class GnpyRequests {
    private static final double GIGA = 1e9;

    private final SpectrumProblem problem;
    private final SpectrumPlan plan;
    private final Deployment deployment;
    private final FibreMap map;

    public GnpyRequests(SpectrumProblem problem, SpectrumPlan plan, Deployment deployment) {
        this.problem = problem;
        this.plan = plan;
        this.deployment = deployment;
        map = problem.map();
    }

    public void addTo(Export export) {
        export.document("gnpy", () -> document(false));
        export.document("gnpy-shared", () -> document(true));
    }

    private JsonObject document(boolean shared) {
        requireDuplex();
        Set<String> ids = new HashSet<>();
        Map<Integer, Boolean> rivalled = new HashMap<>();
        List<JsonObject> requests = new ArrayList<>();
        for (PlannedChannel each : PlannedChannel.of(problem, plan)) {
            String label = PlannedChannel.label(problem, each.demand()) + (each.isBackup() ? " backup" : "");
            String id = label;
            for (int repeat = 2; !ids.add(id); repeat++) {
                id = label + " #" + repeat;
            }
            if (each.isShared() == shared) {
                requests.add(request(each, id, rivalled));
            }
        }
        return new JsonObject().put("path-request", requests);
    }

    private void requireDuplex() {
        try {
            SpectrumProblem.of(map, problem.modes(), problem.demands())
                    .duplex(true)
                    .goal(SpectrumProblem.Goal.BLOCKED)
                    .slots(Integer.MAX_VALUE)
                    .build()
                    .validate(plan);
        } catch (InvalidDesignException clash) {
            throw new BadInputException(
                    "GNPy reserves each channel's slots in both directions, and then " + clash.getMessage()
                            + "; plan again with --duplex",
                    clash);
        }
    }

    private JsonObject request(PlannedChannel each, String id, Map<Integer, Boolean> rivalled) {
        String source = nodeName(Deployment.TRANSCEIVER, "trx ", each.request().source());
        String target = nodeName(Deployment.TRANSCEIVER, "trx ", each.request().target());
        List<JsonObject> hops = new ArrayList<>();
        for (int link : each.channel().links()) {
            String fibre = deployment.name(Deployment.FIBRE, link, "");
            if (!fibre.isEmpty() && rivalled.computeIfAbsent(link, this::hasRival)) {
                // GNPy renames a fibre that it splits into spans, and would stop at a strict hop that it cannot find.
                hops.add(hop(hops.size(), fibre, "LOOSE"));
            }
            int node = map.network().links().get(link).to();
            hops.add(hop(hops.size(), nodeName(Deployment.ROADM, "roadm ", node), "STRICT"));
        }
        return new JsonObject()
                .put("request-id", id)
                .put("source", source)
                .put("destination", target)
                .put("src-tp-id", source)
                .put("dst-tp-id", target)
                .put("bidirectional", problem.duplex())
                .put("path-constraints", new JsonObject().put("te-bandwidth", bandwidth(each)))
                .put("explicit-route-objects", new JsonObject().put("route-object-include-exclude", hops));
    }

    /** GNPy takes the shortest way from one ROADM to the next, which need not be this fibre. */
    private boolean hasRival(int link) {
        double[] km = Arrays.stream(map.lengths())
                .map(it -> Double.isNaN(it) ? 0 : it)
                .toArray();
        double own = km[link];
        km[link] = Double.POSITIVE_INFINITY;
        ShortestPathTree tree = new ShortestPathTree(Digraph.of(map.network()), km);
        Link ends = map.network().links().get(link);
        return tree.growUntil(ends.from(), ends.to()) && tree.distance(ends.to()) <= own + 1;
    }

    private JsonObject bandwidth(PlannedChannel each) {
        Mode mode = each.request().hasOwnWidth()
                ? null
                : problem.modes().get(each.channel().mode());
        String type = named(mode == null ? "" : mode.transceiverType(), Deployment.TRX_TYPE, each);
        if (type == null) {
            throw new BadInputException("GNPy needs a transceiver type for the mode '" + each.modeName()
                    + "'; plan with --trx-type, or give the modes a column trx_type");
        }
        JsonObject slot = new JsonObject()
                .put(
                        "N",
                        each.isShared()
                                ? null
                                : deployment.centreNumber(each.channel().first(), each.width()))
                .put("M", each.width());
        return new JsonObject()
                .put("technology", "flexi-grid")
                .put("trx_type", type)
                .put("trx_mode", named(mode == null ? "" : mode.transceiverMode(), Deployment.TRX_MODE, each))
                .put("effective-freq-slot", List.of(slot))
                .put("spacing", (mode == null ? each.request().slots() : mode.slots()) * Deployment.GHZ_PER_SLOT * GIGA)
                .put("max-nb-of-channel", null)
                .put("output-power", null)
                .put("path_bandwidth", each.request().rate() * GIGA);
    }

    private @Nullable String named(String byMode, String kind, PlannedChannel each) {
        String name = byMode.isEmpty() ? deployment.name(kind, each.demand(), "") : byMode;
        return name.isEmpty() ? null : name;
    }

    /** The prefixes are those that GNPy gives the sites of a workbook. */
    private String nodeName(String kind, String prefix, int node) {
        return deployment.name(kind, node, prefix + map.network().nodes().name(node));
    }

    private static JsonObject hop(int index, String element, String type) {
        return new JsonObject()
                .put("explicit-route-usage", "route-include-ero")
                .put("index", index)
                .put(
                        "num-unnum-hop",
                        new JsonObject()
                                .put("node-id", element)
                                .put("link-tp-id", "unused")
                                .put("hop-type", type));
    }
}
