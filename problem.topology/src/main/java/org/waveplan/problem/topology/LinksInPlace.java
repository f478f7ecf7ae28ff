package org.waveplan.problem.topology;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.waveplan.api.input.NodeNames;
import org.waveplan.api.problem.Result;
import org.waveplan.api.report.TextTable;
import org.waveplan.model.BadInputException;
import org.waveplan.model.Link;
import org.waveplan.model.Nodes;
import org.waveplan.model.topology.Retuning;
import org.waveplan.model.topology.Topology;
import org.waveplan.model.topology.TopologyProblem;
import org.waveplan.search.topology.rewire.Completion;

/** An earlier design, matched by node name with the nodes that are now up. */
final class LinksInPlace {
    private final TopologyProblem oldProblem;
    private final Topology oldDesign;
    private final Nodes oldNodes;
    private final Nodes nodes;

    /** For each node, its index in the earlier design. */
    private final int[] oldIndex;

    private final List<Link> links = new ArrayList<>();

    LinksInPlace(Result<?, ?> earlier, TopologyProblem problem, Outage outage) {
        if (!(earlier.problem() instanceof TopologyProblem posed && earlier.design() instanceof Topology design)) {
            throw new BadInputException(
                    "--start is a " + earlier.problem().kind() + " result; give it a topology result");
        }
        if (posed.degree() != problem.degree()) {
            throw new BadInputException("--start has degree " + posed.degree() + " and --degree is " + problem.degree()
                    + "; give the same degree, or leave --start out");
        }
        oldProblem = posed;
        oldDesign = design;
        oldNodes = posed.traffic().nodes();
        nodes = problem.traffic().nodes();
        oldIndex = NodeNames.resolve(oldNodes, nodes.names(), "--start lacks nodes of the traffic (see --without)");
        NodeNames.resolve(
                nodes,
                oldNodes.names().stream()
                        .filter(name -> !outage.failed().contains(name))
                        .toList(),
                "--start has nodes that the traffic lacks");
        for (int node = 0; node < nodes.size(); node++) {
            for (String name : targets(oldDesign, oldIndex[node], oldNodes)) {
                if (!outage.failed().contains(name)) {
                    links.add(new Link(node, nodes.indexOf(name).orElseThrow()));
                }
            }
        }
    }

    /** The links whose ends are both up. */
    List<Link> links() {
        return links;
    }

    /** Returns a valid design with as many of these links as it readily can. */
    Topology fittedTo(TopologyProblem problem, long seed) {
        if (problem.traffic().equals(oldProblem.traffic())) {
            return oldDesign;
        }
        int limit = problem.retuning().map(Retuning::maxChanges).orElse(links.size());
        SplittableRandom random = new SplittableRandom(seed);
        for (int changes = 0; ; changes = Math.min(limit, 2 * changes + 1)) {
            Optional<Topology> design = Completion.of(problem.limitedBy(new Retuning(links, changes)), random);
            if (design.isPresent() || changes == limit) {
                return design.orElseThrow(() -> Completion.failure(problem, false));
            }
        }
    }

    /** Lists each transmitter that must be tuned to another node. */
    void printRetunings(Topology design, PrintWriter out) {
        TextTable table = new TextTable().row("NODE", "SENT TO", "NOW SENDS TO");
        int free = 0;
        int counted = 0;
        for (int node = 0; node < nodes.size(); node++) {
            List<String> before = targets(oldDesign, oldIndex[node], oldNodes);
            List<String> after = targets(design, node, nodes);
            List<String> dropped =
                    before.stream().filter(name -> !after.contains(name)).toList();
            List<String> added =
                    after.stream().filter(name -> !before.contains(name)).toList();
            for (int each = 0; each < dropped.size(); each++) {
                boolean failed = nodes.indexOf(dropped.get(each)).isEmpty();
                free += failed ? 1 : 0;
                counted += failed ? 0 : 1;
                table.row(nodes.name(node), dropped.get(each) + (failed ? " (failed)" : ""), added.get(each));
            }
        }
        out.println(
                "Retunings: " + counted + (free > 0 ? ", and " + free + " free of the limit after the failure" : ""));
        if (counted + free > 0) {
            table.print(out);
        }
    }

    private static List<String> targets(Topology design, int node, Nodes names) {
        return IntStream.range(node * design.degree(), (node + 1) * design.degree())
                .mapToObj(link -> names.name(design.head(link)))
                .toList();
    }
}
