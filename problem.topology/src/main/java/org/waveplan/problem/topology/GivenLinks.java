package org.waveplan.problem.topology;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.waveplan.api.command.Invocation;
import org.waveplan.api.input.NodeNames;
import org.waveplan.api.problem.Result;
import org.waveplan.model.BadInputException;
import org.waveplan.model.InvalidDesignException;
import org.waveplan.model.Link;
import org.waveplan.model.Nodes;
import org.waveplan.model.groom.GroomProblem;
import org.waveplan.model.groom.Grooming;
import org.waveplan.model.groom.Trunk;
import org.waveplan.model.topology.Topology;

/** Reads and checks the lightpaths that a user gives. */
final class GivenLinks {
    private GivenLinks() {}

    /** Returns one link for each lightpath. Only those of a grooming may be parallel. */
    static List<Link> read(Invocation call, Path file, Nodes nodes) {
        Path path = call.resolve(file);
        Optional<List<Link>> groomed = lightpathsOfGrooming(call, path, nodes);
        return groomed.orElseGet(() -> checked(call.inputs().links(path, nodes), nodes, file));
    }

    static List<Link> checked(List<Link> links, Nodes nodes, Path file) {
        Set<Link> seen = new HashSet<>();
        for (Link link : links) {
            if (link.from() == link.to() || !seen.add(link)) {
                throw new BadInputException(file + ": the link " + nodes.describe(link.from(), link.to())
                        + (link.from() == link.to() ? " joins a node to itself" : " is listed twice") + "; remove it");
            }
        }
        return links;
    }

    /** Returns the links as a topology if they are one, and otherwise nothing. */
    static Optional<Topology> asTopology(List<Link> links, Nodes nodes) {
        try {
            return Optional.of(Topology.ofLinks(nodes.size(), links));
        } catch (InvalidDesignException unequal) {
            return Optional.empty();
        }
    }

    /** Read as a network, a grooming would have one link where it has several lightpaths. */
    private static Optional<List<Link>> lightpathsOfGrooming(Invocation call, Path path, Nodes onto) {
        Optional<Result<GroomProblem, Grooming>> result;
        try {
            result = call.result(path).as(GroomProblem.class);
        } catch (BadInputException noResult) {
            return Optional.empty();
        }
        return result.map(groomed -> {
            int[] index = NodeNames.resolve(
                    onto, groomed.problem().nodes().names(), path + " has nodes that the traffic lacks");
            List<Link> links = new ArrayList<>();
            for (Trunk trunk : groomed.design().trunks()) {
                links.addAll(Collections.nCopies(trunk.count(), new Link(index[trunk.from()], index[trunk.to()])));
                if (groomed.problem().duplex()) {
                    links.addAll(Collections.nCopies(trunk.count(), new Link(index[trunk.to()], index[trunk.from()])));
                }
            }
            return links;
        });
    }
}
