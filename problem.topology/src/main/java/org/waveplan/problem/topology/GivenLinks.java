package org.waveplan.problem.topology;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.waveplan.model.BadInputException;
import org.waveplan.model.Link;
import org.waveplan.model.Nodes;
import org.waveplan.model.topology.Topology;

/** Checks a user's links against the rules of a logical topology, and names the nodes that break them. */
final class GivenLinks {
    private GivenLinks() {}

    static Topology toTopology(List<Link> links, Nodes nodes, Path file) {
        int[] linksOut = new int[nodes.size()];
        int[] linksIn = new int[nodes.size()];
        Set<Link> seen = new HashSet<>();
        for (Link link : links) {
            if (link.from() == link.to() || !seen.add(link)) {
                throw new BadInputException(file + ": the link " + nodes.describe(link.from(), link.to())
                        + (link.from() == link.to() ? " joins a node to itself" : " is listed twice") + "; remove it");
            }
            linksOut[link.from()]++;
            linksIn[link.to()]++;
        }
        long degree = Math.max(1, Math.round(links.size() / (double) nodes.size()));
        for (int node = 0; node < nodes.size(); node++) {
            if (linksOut[node] != degree || linksIn[node] != degree) {
                throw new BadInputException(file + ": node " + nodes.name(node) + " has " + linksOut[node]
                        + " links out and " + linksIn[node] + " in; give every node the same number out and in, here "
                        + degree + ". Each row of an edge list is one direction.");
            }
        }
        return Topology.ofLinks(nodes.size(), links);
    }
}
