package org.waveplan.problem.topology.routing;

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
import org.waveplan.model.Nodes;
import org.waveplan.model.Traffic;
import org.waveplan.model.topology.Route;

/** Routes on links of any degrees. The view of a topology shows the same pictures and tables. */
public record RouteView(RoutedLinks routed, Result<?, ?> result) implements View {
    private static final int MOST_ROUTES = 5000;
    private static final int HEAT_MAP_SIDE = 200;

    @Override
    public String title() {
        return "Routing";
    }

    @Override
    public String objectiveName() {
        return "congestion";
    }

    @Override
    public String instance() {
        return Words.count(nodes().size(), "node") + " with "
                + Words.count(routed.links().size(), "link") + ", total traffic "
                + Words.number(routed.traffic().total());
    }

    @Override
    public Object instanceKey() {
        return List.of(routed.traffic(), routed.links());
    }

    @Override
    public String verdict() {
        return "The busiest of the " + routed.links().size() + " links carries " + Words.number(result.objective())
                + ".";
    }

    @Override
    public String rival() {
        return "routing on these links";
    }

    @Override
    public void show(Sheet sheet) {
        show(sheet, () -> {});
    }

    /** Shows the pictures, then whatever else the caller has, and then the tables. */
    public void show(Sheet sheet, Runnable more) {
        double[] loads = routed.loads();
        Graph graph = new Graph(nodes(), "load", true);
        Bars bars = new Bars("links, busiest first", "load").rule("lower bound", result.lowerBound());
        DataTable links = new DataTable().text("From", "To").numbers("Load").shares("Of the busiest");
        List<Integer> busiestFirst = IntStream.range(0, loads.length)
                .boxed()
                .sorted(Comparator.comparingDouble(link -> -loads[link]))
                .toList();
        for (int link : busiestFirst) {
            int from = routed.links().get(link).from();
            int to = routed.links().get(link).to();
            graph.link(from, to, loads[link]);
            bars.bar(Words.pair(nodes(), from, to), loads[link]);
            links.row(nodes().name(from), nodes().name(to), loads[link], loads[link] / result.objective());
        }
        sheet.tile("Mean hops", Words.number(routed.meanHops()), "weighted by traffic");
        sheet.picture("Links by load", "Point at a node to see only its links.", graph);
        sheet.picture("Traffic", "What each node sends to each other node.", trafficMap());
        sheet.picture("Load of each link", "The busiest link sets the congestion.", bars);
        more.run();
        sheet.table("Links", "Each is one lightpath.", links);
        showRoutes(sheet);
    }

    private HeatMap trafficMap() {
        Traffic traffic = routed.traffic();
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

    private void showRoutes(Sheet sheet) {
        List<Route> routes = routed.routes();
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
        return routed.traffic().nodes();
    }
}
