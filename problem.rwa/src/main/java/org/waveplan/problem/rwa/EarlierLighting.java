package org.waveplan.problem.rwa;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import org.waveplan.api.input.NodeNames;
import org.waveplan.api.problem.Result;
import org.waveplan.model.Demand;
import org.waveplan.model.InvalidDesignException;
import org.waveplan.model.Lightpath;
import org.waveplan.model.NodePath;
import org.waveplan.model.rwa.Lighting;
import org.waveplan.model.rwa.RwaProblem;
import org.waveplan.search.rwa.graph.DemandPairs;
import org.waveplan.search.rwa.graph.FibreGraph;
import org.waveplan.search.rwa.greedy.BestFitDecreasing;

/** Fits an earlier lighting to demands that may have been reordered, removed or added since. */
final class EarlierLighting {
    private EarlierLighting() {}

    /**
     * Matches nodes by name and lightpaths by their ends. An added demand takes the shortest route that is free on a
     * wavelength in use, or else a new wavelength.
     *
     * @throws InvalidDesignException if the lightpaths that are still wanted do not fit the fibres
     */
    static Lighting fit(RwaProblem problem, Result<RwaProblem, Lighting> earlier) {
        Map<Demand, Queue<Lightpath>> unused = byEnds(problem, earlier);
        List<Lightpath> kept = new ArrayList<>();
        List<Integer> keptFirst = new ArrayList<>();
        List<Integer> added = new ArrayList<>();
        for (int index = 0; index < problem.demands().size(); index++) {
            Queue<Lightpath> old = unused.get(problem.demands().get(index));
            if (old == null || old.isEmpty()) {
                added.add(index);
            } else {
                kept.add(old.remove());
                keptFirst.add(index);
            }
        }
        if (added.isEmpty()) {
            return new Lighting(kept);
        }
        withDemands(problem, keptFirst).validate(new Lighting(kept));
        keptFirst.addAll(added);
        List<Lightpath> all = BestFitDecreasing.complete(
                        new DemandPairs(new FibreGraph(withDemands(problem, keptFirst))),
                        new Lighting(kept),
                        () -> false)
                .orElseThrow()
                .toLighting()
                .lightpaths();
        Lightpath[] inOrder = new Lightpath[all.size()];
        for (int place = 0; place < inOrder.length; place++) {
            inOrder[keptFirst.get(place)] = all.get(place);
        }
        return new Lighting(List.of(inOrder));
    }

    private static Map<Demand, Queue<Lightpath>> byEnds(RwaProblem problem, Result<RwaProblem, Lighting> earlier) {
        int[] indexes = NodeNames.resolve(
                problem.network().nodes(), earlier.problem().network().nodes().names(), "--start");
        Map<Demand, Queue<Lightpath>> byEnds = new HashMap<>();
        for (Lightpath old : earlier.design().lightpaths()) {
            NodePath path = NodePath.of(Arrays.stream(old.path().toArray())
                    .map(node -> indexes[node])
                    .toArray());
            byEnds.computeIfAbsent(new Demand(path.source(), path.target()), ends -> new ArrayDeque<>(1))
                    .add(new Lightpath(path, old.wavelength()));
        }
        return byEnds;
    }

    private static RwaProblem withDemands(RwaProblem problem, List<Integer> indexes) {
        return new RwaProblem(
                        problem.network(),
                        indexes.stream().map(problem.demands()::get).toList())
                .withTransitNodes(problem.transitNodes());
    }
}
