package org.waveplan.report.page;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Named series of points. An x is a number, or a string for a category. Points that are not finite are left out. */
public final class Curves implements Widget {
    /** How a series is drawn. */
    public enum Style {
        /** Points joined by a line. */
        LINE,
        /** A value that holds until the next point. */
        STEPS,
        /** Points alone. */
        DOTS,
        /** A dashed line, for what the others are compared with. */
        GUIDE,
        /** A guide in steps. */
        BOUND
    }

    private record Series(String name, Style style) {}

    private final String xName;
    private final String yName;
    private final Map<Series, Set<List<Object>>> points = new LinkedHashMap<>();

    public Curves(String xName, String yName) {
        this.xName = xName;
        this.yName = yName;
    }

    public void add(String series, Style style, Object x, double y) {
        add(series, style, x, y, y, y);
    }

    /** Adds a point with the range around it. */
    public void add(String series, Style style, Object x, double y, double low, double high) {
        if (Double.isFinite(y)) {
            points.computeIfAbsent(new Series(series, style), unused -> new LinkedHashSet<>())
                    .add(List.of(x, y, low, high));
        }
    }

    public boolean isEmpty() {
        return points.isEmpty();
    }

    @Override
    public Map<String, Object> data() {
        List<Map<String, Object>> all = new ArrayList<>();
        points.forEach((series, list) -> all.add(Map.of(
                "name",
                series.name(),
                "style",
                series.style().name().toLowerCase(Locale.ROOT),
                "points",
                List.copyOf(list))));
        return Map.of("kind", "curves", "xName", xName, "yName", yName, "series", all);
    }
}
