package org.waveplan.console.input;

import java.util.List;
import org.waveplan.api.format.Contents;
import org.waveplan.api.format.Edge;
import org.waveplan.api.report.TextTable;
import org.waveplan.model.BadInputException;
import org.waveplan.model.Network;

/** What was read from a file, in words. */
public final class Inspection {
    private Inspection() {}

    public static TextTable describe(InputFile file) {
        Contents contents = file.contents();
        Network network = file.network();
        DemandList volumes = file.volumes();
        TextTable table = new TextTable().row("format", file.format());
        file.result()
                .ifPresent(result -> table.row("problem", result.problem().kind())
                        .row("objective", TextTable.figure(result.objective()) + " (" + result.status() + ")"));
        table.row(
                "nodes",
                network.size() + " ("
                        + (contents.named() ? Wording.some(network.nodes().names()) : "numbered from 0") + ")");
        table.row("links", describeLinks(contents.edges(), network));
        table.row(
                "demands",
                volumes.size() == 0
                        ? "0"
                        : volumes.size() + " (total volume " + TextTable.figure(volumes.total()) + ")");
        if (!contents.edges().isEmpty()) {
            table.row("components", new Reach(network).components());
            long parallel =
                    network.links().size() - network.links().stream().distinct().count();
            if (parallel > 0) {
                file.note(Wording.count(parallel, "fibre")
                        + " parallel to another: each counts, unless a command says that it merges them");
            }
            try {
                volumes.requireReachable(network);
            } catch (BadInputException gap) {
                file.note(String.valueOf(gap.getMessage()));
            }
        }
        if (volumes.size() > 1 && volumes.oneWay()) {
            file.note(DemandList.ONE_WAY_NOTE);
        }
        return table;
    }

    private static String describeLinks(List<Edge> edges, Network network) {
        if (edges.isEmpty()) {
            return "0";
        }
        long directed = edges.stream().filter(Edge::directed).count();
        long pairs = network.links().stream()
                .map(link -> link.from() < link.to() ? link : link.reversed())
                .distinct()
                .count();
        return edges.size() + " ("
                + (directed == 0 ? "undirected" : directed == edges.size() ? "directed" : directed + " directed") + "; "
                + Wording.count(network.links().size(), "fibre") + " between " + Wording.count(pairs, "pair")
                + " of nodes)";
    }
}
