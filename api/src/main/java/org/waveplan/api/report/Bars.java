package org.waveplan.api.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A bar for each item, stacked from one or more parts, with lines across at values to compare them with. */
public final class Bars implements Widget {
    /** One bar, with a value for each part. */
    public record Bar(String label, List<Double> values) {}

    /** A line across the bars. */
    public record Rule(String name, double value) {}

    private final String itemName;
    private final String valueName;
    private final List<String> parts;
    private final List<Bar> bars = new ArrayList<>();
    private final List<Rule> rules = new ArrayList<>();

    /** Starts a chart; without parts, each bar is one value. */
    public Bars(String itemName, String valueName, String... parts) {
        this.itemName = itemName;
        this.valueName = valueName;
        this.parts = parts.length == 0 ? List.of(valueName) : List.of(parts);
    }

    public void bar(String label, double... values) {
        bars.add(new Bar(label, Arrays.stream(values).boxed().toList()));
    }

    public Bars rule(String name, double value) {
        rules.add(new Rule(name, value));
        return this;
    }

    public String itemName() {
        return itemName;
    }

    public String valueName() {
        return valueName;
    }

    public List<String> parts() {
        return parts;
    }

    public List<Bar> bars() {
        return List.copyOf(bars);
    }

    public List<Rule> rules() {
        return List.copyOf(rules);
    }
}
