package org.waveplan.console.input;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.waveplan.api.format.Contents;
import org.waveplan.api.format.Edge;
import org.waveplan.api.report.TextTable;
import org.waveplan.model.BadInputException;
import org.waveplan.model.FibreMap;
import org.waveplan.model.Network;

/** What was read from a file, in words. */
public final class Inspection {
    private Inspection() {}

    public static TextTable describe(InputFile file, FibreMap fibres) {
        Contents contents = file.contents();
        Network network = fibres.network();
        DemandList volumes = file.volumes();
        TextTable table = new TextTable().row("format", file.format());
        file.result()
                .ifPresent(result -> table.row("problem", result.problem().kind())
                        .row("objective", TextTable.figure(result.objective()) + " (" + result.status() + ")"));
        table.row(
                "nodes",
                network.size() + " ("
                        + (contents.named() ? Wording.some(network.nodes().names()) : "numbered from 0") + ")");
        table.row(
                "links",
                describeLinks(
                        contents.edges().stream()
                                .filter(edge -> edge.from() != edge.to())
                                .toList(),
                        network));
        if (Arrays.stream(fibres.lengths()).anyMatch(Double::isFinite)) {
            table.row("lengths", describeLengths(fibres));
        }
        if (!network.nodes().positions().isEmpty() && file.result().isEmpty()) {
            table.row(
                    "positions",
                    network.nodes().positions().size()
                            + (network.nodes().geographic() ? " (longitude and latitude)" : " (a drawing)"));
        }
        List<String> labels = contents.matrixLabels();
        if (!labels.isEmpty()) {
            table.row(
                    "matrices", labels.size() + " (" + Wording.some(labels) + "), whose demands are counted together");
        }
        contents.rows()
                .filter(rows -> !rows.headings().isEmpty())
                .ifPresent(rows -> file.note("further columns, which only a command that knows them uses: "
                        + Wording.some(rows.headings())));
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

    private static String describeLengths(FibreMap fibres) {
        double[] cables = new double[fibres.cableCount()];
        for (int fibre = 0; fibre < fibres.fibreCount(); fibre++) {
            int cable = fibres.cable(fibre);
            cables[cable] = Math.max(cables[cable], fibres.length(fibre).orElse(Double.NaN));
        }
        DoubleSummaryStatistics known =
                Arrays.stream(cables).filter(Double::isFinite).summaryStatistics();
        long unknown = cables.length - known.getCount();
        return (known.getCount() == 0
                        ? "known in one direction only"
                        : TextTable.figure(known.getMin()) + " to " + TextTable.figure(known.getMax()) + " km ("
                                + TextTable.figure(known.getSum()) + " km in "
                                + Wording.count(known.getCount(), "cable") + ")")
                + (unknown == 0 ? "" : "; unknown for " + Wording.count(unknown, "cable"));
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
