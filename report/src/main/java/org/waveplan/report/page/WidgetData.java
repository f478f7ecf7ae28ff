package org.waveplan.report.page;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.waveplan.api.json.JsonObject;
import org.waveplan.api.report.Bars;
import org.waveplan.api.report.Curves;
import org.waveplan.api.report.DataTable;
import org.waveplan.api.report.Graph;
import org.waveplan.api.report.HeatMap;
import org.waveplan.api.report.Widget;
import org.waveplan.engine.result.JsonOutput;
import org.waveplan.model.Nodes;
import org.waveplan.model.Position;

/** What the page's scripts get of a widget. The member {@code kind} names the function that draws it. */
final class WidgetData {
    private static final int MOST_NODES_IN_HALF = 40;
    private static final double WIDE_MAP = 1.7;

    private WidgetData() {}

    /** Returns JSON that is safe inside a script element. */
    static String script(Widget widget) {
        return JsonOutput.compact(data(widget)).replace("<", "\\u003c");
    }

    /** Says whether a widget would be cramped, or lost, in half the page's width. */
    static boolean needsFullWidth(Widget widget) {
        if (widget instanceof Bars chart) {
            // A few bars would leave half a row empty, and some dozens need the room for their names.
            int bars = chart.bars().size();
            return bars <= 6 || (bars > 44 && bars <= 100);
        }
        return widget instanceof Graph graph
                && (graph.nodes().size() > MOST_NODES_IN_HALF
                        || extent(graph.nodes(), Position::x) > WIDE_MAP * extent(graph.nodes(), Position::y));
    }

    private static double extent(Nodes nodes, ToDoubleFunction<Position> coordinate) {
        DoubleSummaryStatistics range =
                nodes.positions().values().stream().mapToDouble(coordinate).summaryStatistics();
        return range.getMax() - range.getMin();
    }

    private static JsonObject data(Widget widget) {
        if (widget instanceof Bars bars) {
            return bars(bars);
        }
        if (widget instanceof Curves curves) {
            return curves(curves);
        }
        if (widget instanceof Graph graph) {
            return graph(graph);
        }
        return widget instanceof HeatMap map ? heatMap(map) : table((DataTable) widget);
    }

    private static JsonObject bars(Bars chart) {
        return kind("bars")
                .put("itemName", chart.itemName())
                .put("valueName", chart.valueName())
                .put("parts", chart.parts())
                .put(
                        "items",
                        JsonObject.list(
                                chart.bars(),
                                bar -> new JsonObject()
                                        .put("label", bar.label())
                                        .put("values", bar.values())))
                .put(
                        "rules",
                        JsonObject.list(
                                chart.rules(), rule -> named(rule.name()).put("value", rule.value())));
    }

    private static JsonObject curves(Curves curves) {
        return kind("curves")
                .put("xName", curves.xName())
                .put("yName", curves.yName())
                .put(
                        "series",
                        JsonObject.list(
                                curves.series(),
                                series -> named(series.name())
                                        .put("style", word(series.style()))
                                        .put(
                                                "points",
                                                JsonObject.list(
                                                        curves.points(series),
                                                        at -> List.of(at.x(), at.y(), at.low(), at.high())))));
    }

    private static JsonObject graph(Graph graph) {
        Nodes nodes = graph.nodes();
        List<Integer> indexes = IntStream.range(0, nodes.size()).boxed().toList();
        return kind("graph")
                .put("names", nodes.names())
                .put(
                        "positions",
                        JsonObject.list(
                                indexes,
                                node -> nodes.position(node)
                                        .map(at -> List.of(at.x(), at.y()))
                                        .orElse(List.of())))
                .put("marks", JsonObject.list(indexes, graph.marks()::get))
                .put("links", JsonObject.list(graph.links(), link -> List.of(link.from(), link.to(), link.value())))
                .put("directed", graph.directed())
                .put("valueName", graph.valueName());
    }

    private static JsonObject heatMap(HeatMap map) {
        return kind("heatMap")
                .put("rows", named(map.rows().name()).put("labels", map.rows().labels()))
                .put(
                        "columns",
                        named(map.columns().name()).put("labels", map.columns().labels()))
                .put("cells", map.cells())
                .put("categories", map.categories())
                .put("valueName", map.valueName());
    }

    private static JsonObject table(DataTable table) {
        return kind("table")
                .put(
                        "columns",
                        JsonObject.list(
                                table.columns(), column -> named(column.name()).put("type", word(column.type()))))
                .put("rows", table.rows());
    }

    private static JsonObject kind(String kind) {
        return new JsonObject().put("kind", kind);
    }

    private static JsonObject named(String name) {
        return new JsonObject().put("name", name);
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
