package org.waveplan.report.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A bar for each item, stacked from one or more parts, with lines across at values to compare them with. */
public final class Bars implements Widget {
    private final String itemName;
    private final String valueName;
    private final List<String> parts;
    private final List<Map<String, Object>> items = new ArrayList<>();
    private final List<Map<String, Object>> rules = new ArrayList<>();

    /** Starts a chart; without parts, each bar is one value. */
    public Bars(String itemName, String valueName, String... parts) {
        this.itemName = itemName;
        this.valueName = valueName;
        this.parts = parts.length == 0 ? List.of(valueName) : List.of(parts);
    }

    public void bar(String label, double... values) {
        items.add(Map.of("label", label, "values", values));
    }

    public Bars rule(String name, double value) {
        rules.add(Map.of("name", name, "value", value));
        return this;
    }

    /** A few bars would leave half a row empty, and some dozens need the room for their names. */
    @Override
    public boolean needsFullWidth() {
        return items.size() <= 6 || (items.size() > 44 && items.size() <= 100);
    }

    @Override
    public Map<String, Object> data() {
        return Map.of(
                "kind", "bars",
                "itemName", itemName,
                "valueName", valueName,
                "parts", parts,
                "items", items,
                "rules", rules);
    }
}
