package org.waveplan.problem.topology.routing;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waveplan.api.format.Contents;
import org.waveplan.api.problem.Export;
import org.waveplan.api.problem.ResultContents;
import org.waveplan.api.report.TextTable;
import org.waveplan.model.InvalidDesignException;
import org.waveplan.model.Link;
import org.waveplan.model.Network;
import org.waveplan.model.Nodes;
import org.waveplan.model.Traffic;
import org.waveplan.model.topology.Route;
import org.waveplan.model.topology.Topology;
import org.waveplan.problem.rwa.lighting.PathExport;

/** Links of any degrees with their routes, for summaries, reports and exports. */
public record RoutedLinks(Traffic traffic, List<Link> links, List<Route> routes) {
    private static final int MOST_LINKS_SHOWN = 256;
    private static final int LINKS_SHOWN_OF_MORE = 40;

    public static RoutedLinks of(Traffic traffic, Topology design) {
        return new RoutedLinks(traffic, design.links(), design.routes().orElseThrow());
    }

    /**
     * Returns each link's load. Parallel links share theirs equally.
     *
     * @throws InvalidDesignException if a route leaves the links
     */
    public double[] loads() {
        int size = traffic.size();
        int[] parallel = new int[size * size];
        links.forEach(link -> parallel[link.from() * size + link.to()]++);
        double[] loads = new double[size * size];
        for (Route route : routes) {
            for (int hop = 0; hop < route.path().hops(); hop++) {
                int from = route.path().node(hop);
                int to = route.path().node(hop + 1);
                if (parallel[from * size + to] == 0) {
                    throw new InvalidDesignException(
                            "a route uses " + traffic.nodes().describe(from, to) + ", which is no link");
                }
                loads[from * size + to] += route.volume() / parallel[from * size + to];
            }
        }
        return links.stream()
                .mapToDouble(link -> loads[link.from() * size + link.to()])
                .toArray();
    }

    /** Returns the hops of the routes, weighted by their volumes. */
    public double meanHops() {
        return Arrays.stream(loads()).sum() / traffic.total();
    }

    /** Prints each node's links with their loads, or the first few of many. */
    public void print(PrintWriter out) {
        Nodes nodes = traffic.nodes();
        double[] loads = loads();
        int shown = links.size() <= MOST_LINKS_SHOWN
                ? nodes.size()
                : Math.min(nodes.size(), Math.max(1, LINKS_SHOWN_OF_MORE * nodes.size() / links.size()));
        out.println("Each node's lightpaths, with their loads:");
        TextTable table = new TextTable();
        for (int node = 0; node < shown; node++) {
            int from = node;
            Stream<String> cells = IntStream.range(0, links.size())
                    .filter(link -> links.get(link).from() == from)
                    .mapToObj(link -> nodes.name(links.get(link).to()) + " (" + TextTable.figure(loads[link]) + ")");
            table.row(Stream.concat(Stream.of(nodes.name(node), "->"), cells).toArray());
        }
        table.print(out);
        if (shown < nodes.size()) {
            out.println("and " + (nodes.size() - shown) + " more nodes; --out writes them all");
        }
    }

    /** Returns the links and the traffic. */
    public Contents contents() {
        return ResultContents.addTraffic(network(), traffic).build();
    }

    /** Returns the links, each as a demand for one lightpath. */
    public Contents asDemands() {
        Contents.Builder contents = network();
        links.forEach(link -> contents.addDemand(link.from(), link.to(), 1));
        return contents.build();
    }

    public void export(Export export) {
        double[] loads = loads();
        export.edgeFigure("load", link -> loads[link]);
        export.table(
                PathExport.PART, () -> PathExport.table(traffic.nodes(), routes, Route::path, "volume", Route::volume));
    }

    private Contents.Builder network() {
        return ResultContents.on(new Network(traffic.nodes(), links));
    }
}
