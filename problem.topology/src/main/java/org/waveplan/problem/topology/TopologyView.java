package org.waveplan.problem.topology;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.waveplan.api.problem.Result;
import org.waveplan.api.problem.View;
import org.waveplan.api.report.Bars;
import org.waveplan.api.report.DataTable;
import org.waveplan.api.report.Graph;
import org.waveplan.api.report.HeatMap;
import org.waveplan.api.report.Sheet;
import org.waveplan.api.report.Words;
import org.waveplan.model.Link;
import org.waveplan.model.Nodes;
import org.waveplan.model.Traffic;
import org.waveplan.model.topology.Retuning;
import org.waveplan.model.topology.Route;
import org.waveplan.model.topology.Topology;
import org.waveplan.model.topology.TopologyProblem;
import org.waveplan.problem.rwa.lighting.LightingPanels;
import org.waveplan.problem.topology.fibre.FibreLayer;

/** A logical topology, and its fibre layer if it has one. */
record TopologyView(TopologyProblem problem, Topology design, Result<?, ?> result) implements View {
    private static final int MOST_ROUTES = 5000;
    private static final int HEAT_MAP_SIDE = 200;

    @Override
    public String title() {
        return "Logical topology";
    }

    @Override
    public String objectiveName() {
        return "congestion";
    }

    @Override
    public String instance() {
        return Words.count(problem.size(), "node") + " with " + Words.count(problem.degree(), "transceiver")
                + " each, total traffic " + Words.number(problem.traffic().total());
    }

    @Override
    public Object instanceKey() {
        return List.of(problem.traffic(), problem.degree());
    }

    @Override
    public String verdict() {
        return "The busiest of the " + design.linkCount() + " links carries " + Words.number(result.objective()) + ".";
    }

    @Override
    public String rival() {
        return problem.retuning()
                .map(limit -> keepsAllLinks(limit) ? "routing on these links" : "design within the limit")
                .orElse("design");
    }

    @Override
    public void show(Sheet sheet) {
        double[] loads = design.loads();
        Graph graph = new Graph(nodes(), "load", true);
        Bars bars = new Bars("links, busiest first", "load").rule("lower bound", result.lowerBound());
        DataTable links = new DataTable().text("From", "To").numbers("Load").shares("Of the busiest");
        List<Integer> busiestFirst = IntStream.range(0, loads.length)
                .boxed()
                .sorted(Comparator.comparingDouble(link -> -loads[link]))
                .toList();
        for (int link : busiestFirst) {
            int from = design.tail(link);
            int to = design.head(link);
            graph.link(from, to, loads[link]);
            bars.bar(Words.pair(nodes(), from, to), loads[link]);
            links.row(nodes().name(from), nodes().name(to), loads[link], loads[link] / result.objective());
        }
        sheet.tile(
                "Mean hops",
                Words.number(Arrays.stream(loads).sum() / problem.traffic().total()),
                "weighted by traffic");
        sheet.picture("Links by load", "Point at a node to see only its links.", graph);
        sheet.picture("Traffic", "What each node sends to each other node.", trafficMap());
        sheet.picture("Load of each link", "The busiest link sets the congestion.", bars);
        result.detail(FibreLayer.class).ifPresent(layer -> {
            sheet.say("On the fibres, the links need "
                    + Words.count(layer.lighting().wavelengths(), "wavelength") + ".");
            new LightingPanels(layer.problem(), layer.lighting()).show(sheet);
        });
        problem.retuning().filter(limit -> !keepsAllLinks(limit)).ifPresent(retuning -> showRetuning(retuning, sheet));
        sheet.table("Links", "Each is one lightpath.", links);
        showRoutes(sheet);
    }

    private HeatMap trafficMap() {
        Traffic traffic = problem.traffic();
        HeatMap map = new HeatMap(
                new HeatMap.Axis("from", traffic.size(), nodes()::name, HEAT_MAP_SIDE),
                new HeatMap.Axis("to", traffic.size(), nodes()::name, HEAT_MAP_SIDE),
                "traffic");
        for (int source = 0; source < traffic.size(); source++) {
            for (int target = 0; target < traffic.size(); target++) {
                map.set(source, target, traffic.volume(source, target));
            }
        }
        return map;
    }

    /** That is how a result of {@code route} says that its links were given. */
    private boolean keepsAllLinks(Retuning limit) {
        return limit.maxChanges() == 0 && limit.oldLinks().size() == design.linkCount();
    }

    private void showRetuning(Retuning retuning, Sheet sheet) {
        List<Link> dropped = retuning.dropped(design);
        DataTable changes = new DataTable().text("Change", "From", "To");
        dropped.forEach(link -> changes.row("take down", nodes().name(link.from()), nodes().name(link.to())));
        design.links().stream()
                .filter(link -> !retuning.oldLinks().contains(link))
                .forEach(link -> changes.row("set up", nodes().name(link.from()), nodes().name(link.to())));
        sheet.say("It retunes " + Words.count(dropped.size(), "link") + ", of at most " + retuning.maxChanges() + ".");
        sheet.table("Changes", "From the links in place to this design.", changes);
    }

    private void showRoutes(Sheet sheet) {
        List<Route> routes = design.routes().orElseThrow();
        DataTable table =
                new DataTable().text("From", "To").numbers("Volume", "Hops").text("Path");
        routes.stream()
                .sorted(Comparator.comparingDouble(Route::volume).reversed())
                .limit(MOST_ROUTES)
                .forEach(route -> table.row(
                        nodes().name(route.path().source()),
                        nodes().name(route.path().target()),
                        route.volume(),
                        route.path().hops(),
                        Words.path(nodes(), route.path())));
        String caption = routes.size() > MOST_ROUTES
                ? "The " + Words.number(MOST_ROUTES) + " largest of " + Words.count(routes.size(), "route")
                        + "; the result file holds them all."
                : "A demand may be split over several routes.";
        sheet.table("Routes", caption, table);
    }

    private Nodes nodes() {
        return problem.traffic().nodes();
    }
}
