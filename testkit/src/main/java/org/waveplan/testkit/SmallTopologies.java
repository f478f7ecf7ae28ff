package org.waveplan.testkit;

import java.util.ArrayList;
import java.util.List;
import org.waveplan.model.topology.Topology;
import org.waveplan.model.topology.TopologyProblem;

/** Every topology of a few nodes, as the truth to test against. */
public final class SmallTopologies {
    private SmallTopologies() {}

    /** Returns all topologies, connected or not. There are 7,570 with 6 nodes of degree 2. */
    public static List<Topology> all(int size, int degree) {
        List<Topology> found = new ArrayList<>();
        extend(new int[size * degree], 0, new int[size], found);
        return found;
    }

    /** Returns the topologies of a problem's size and degree that keep within its retuning limit, if it has one. */
    public static List<Topology> allowedBy(TopologyProblem problem) {
        List<Topology> all = all(problem.size(), problem.degree());
        return problem.retuning()
                .map(limit -> all.stream().filter(limit::allows).toList())
                .orElse(all);
    }

    private static void extend(int[] heads, int link, int[] linksIn, List<Topology> found) {
        int degree = heads.length / linksIn.length;
        if (link == heads.length) {
            found.add(Topology.of(degree, heads));
            return;
        }
        for (int head = link % degree == 0 ? 0 : heads[link - 1] + 1; head < linksIn.length; head++) {
            if (head != link / degree && linksIn[head] < degree) {
                heads[link] = head;
                linksIn[head]++;
                extend(heads, link + 1, linksIn, found);
                linksIn[head]--;
            }
        }
    }
}
