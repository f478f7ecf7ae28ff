package org.waveplan.problem.rwa.lighting;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.waveplan.api.report.DataTable;
import org.waveplan.api.report.Graph;
import org.waveplan.api.report.HeatMap;
import org.waveplan.api.report.Sheet;
import org.waveplan.api.report.Words;
import org.waveplan.model.Lightpath;
import org.waveplan.model.Link;
import org.waveplan.model.Network;
import org.waveplan.model.Nodes;

/** How lightpaths use a fibre network: the map, the link-by-wavelength chart and the table of links. */
public final class FibreView {
    private static final int CHART_ROWS = 256;
    private static final int CHART_COLUMNS = 1000;

    /** The parallel fibres of one link. */
    private static final class Use {
        final Link link;
        int fibres;
        int lightpaths;
        int column;

        Use(Link link) {
            this.link = link;
        }
    }

    private final Nodes nodes;
    private final List<Lightpath> lightpaths;
    private final int wavelengths;
    private final Use[][] leaving;
    private final List<Use> busiestFirst;

    public FibreView(Network network, List<Lightpath> lightpaths, int wavelengths) {
        this.nodes = network.nodes();
        this.lightpaths = lightpaths;
        this.wavelengths = wavelengths;
        Map<Link, Use> uses = new LinkedHashMap<>();
        network.links().forEach(link -> uses.computeIfAbsent(link, Use::new).fibres++);
        Map<Integer, List<Use>> byTail = uses.values().stream().collect(Collectors.groupingBy(use -> use.link.from()));
        leaving = new Use[nodes.size()][];
        Arrays.setAll(leaving, node -> byTail.getOrDefault(node, List.of()).toArray(Use[]::new));
        forEachHop((lightpath, use) -> use.lightpaths++);
        busiestFirst = uses.values().stream()
                .sorted(Comparator.comparingInt(use -> -use.lightpaths))
                .toList();
        for (int column = 0; column < busiestFirst.size(); column++) {
            busiestFirst.get(column).column = column;
        }
    }

    /** Returns the share of all wavelengths on all fibres that is lit. */
    public double fill() {
        double lit = busiestFirst.stream().mapToDouble(use -> use.lightpaths).sum();
        return lit == 0
                ? 0
                : lit
                        / wavelengths
                        / busiestFirst.stream().mapToInt(use -> use.fibres).sum();
    }

    /** Names the few links whose fibres carry the most lightpaths each. */
    String fullest(int count) {
        return busiestFirst.stream()
                .filter(use -> use.lightpaths > 0)
                .sorted(Comparator.comparingDouble(use -> -use.lightpaths / (double) use.fibres))
                .limit(count)
                .map(use -> nodes.describe(use.link.from(), use.link.to()) + " (" + use.lightpaths
                        + (use.fibres > 1 ? " on " + use.fibres + " fibres)" : ")"))
                .collect(Collectors.joining(", "));
    }

    public void showMap(Sheet sheet) {
        Graph map = new Graph(nodes, "lightpaths", false);
        busiestFirst.forEach(use -> map.link(use.link.from(), use.link.to(), use.lightpaths));
        sheet.picture("Fibres by use", "Each link shows its busier direction.", map);
    }

    public void showWavelengths(Sheet sheet) {
        HeatMap chart = new HeatMap(
                new HeatMap.Axis("wavelength", wavelengths, Integer::toString, CHART_ROWS),
                new HeatMap.Axis("links, busiest first", busiestFirst.size(), this::linkName, CHART_COLUMNS),
                "hops of the lightpath");
        forEachHop((lightpath, use) ->
                chart.set(lightpath.wavelength(), use.column, lightpath.path().hops()));
        sheet.widePicture(
                "Wavelengths on each link", "A coloured cell is lit, by a lightpath of that many hops.", chart);
    }

    public void showTable(Sheet sheet) {
        DataTable table = new DataTable()
                .text("From", "To")
                .numbers("Fibres", "Lightpaths")
                .shares("Lit");
        busiestFirst.forEach(use -> table.row(
                nodes.name(use.link.from()),
                nodes.name(use.link.to()),
                use.fibres,
                use.lightpaths,
                (double) use.lightpaths / use.fibres / wavelengths));
        sheet.table(
                "Fibre links",
                "One row for each direction, with " + Words.count(wavelengths, "wavelength") + " a fibre.",
                table);
    }

    private String linkName(int column) {
        Link link = busiestFirst.get(column).link;
        return Words.pair(nodes, link.from(), link.to());
    }

    private void forEachHop(BiConsumer<Lightpath, Use> action) {
        for (Lightpath lightpath : lightpaths) {
            for (int hop = 0; hop < lightpath.path().hops(); hop++) {
                for (Use use : leaving[lightpath.path().node(hop)]) {
                    if (use.link.to() == lightpath.path().node(hop + 1)) {
                        action.accept(lightpath, use);
                    }
                }
            }
        }
    }
}
