package org.waveplan.api.report;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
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

    /** The points that are drawn alike, under one name in the legend. */
    public record Series(String name, Style style) {}

    /** A value with the range around it. */
    public record Point(Object x, double y, double low, double high) {}

    private final String xName;
    private final String yName;
    private final Map<Series, Set<Point>> points = new LinkedHashMap<>();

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
                    .add(new Point(x, y, low, high));
        }
    }

    public boolean isEmpty() {
        return points.isEmpty();
    }

    public String xName() {
        return xName;
    }

    public String yName() {
        return yName;
    }

    public List<Series> series() {
        return List.copyOf(points.keySet());
    }

    public List<Point> points(Series series) {
        return List.copyOf(points.getOrDefault(series, Set.of()));
    }
}
