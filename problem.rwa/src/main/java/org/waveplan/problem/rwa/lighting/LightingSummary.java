package org.waveplan.problem.rwa.lighting;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.waveplan.api.report.TextTable;
import org.waveplan.model.Lightpath;
import org.waveplan.model.Link;
import org.waveplan.model.Network;
import org.waveplan.model.NodePath;
import org.waveplan.model.rwa.Lighting;

/** Shows a lighting to a person: its size, its fullest fibres and its first lightpaths. */
public final class LightingSummary {
    private static final int FULLEST_SHOWN = 3;
    private static final int MOST_SHOWN = 32;
    private static final int SHOWN_OF_MORE = 10;

    private LightingSummary() {}

    public static void print(Network network, Lighting lighting, PrintWriter out) {
        List<Lightpath> lightpaths = lighting.lightpaths();
        long hops = lightpaths.stream().mapToLong(each -> each.path().hops()).sum();
        out.printf(
                Locale.ROOT,
                "Lightpaths: %,d, of %.2f hops on average, filling %.0f%% of the wavelengths in use on %,d fibres%n",
                lightpaths.size(),
                hops / (double) lightpaths.size(),
                100.0 * hops / lighting.wavelengths() / network.links().size(),
                network.links().size());
        out.println("Fullest: " + fullest(network, lightpaths));
        int shown = lightpaths.size() <= MOST_SHOWN ? lightpaths.size() : SHOWN_OF_MORE;
        TextTable table = new TextTable().row("WAVELENGTH", "PATH");
        for (Lightpath lightpath : lightpaths.subList(0, shown)) {
            table.row(
                    lightpath.wavelength(),
                    Arrays.stream(lightpath.path().toArray())
                            .mapToObj(network.nodes()::name)
                            .collect(Collectors.joining(" -> ")));
        }
        table.print(out);
        if (shown < lightpaths.size()) {
            out.printf(Locale.ROOT, "and %,d more; --out writes them all%n", lightpaths.size() - shown);
        }
    }

    private static String fullest(Network network, List<Lightpath> lightpaths) {
        Map<Link, Long> fibres =
                network.links().stream().collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
        Map<Link, Integer> loads = new LinkedHashMap<>();
        for (Lightpath lightpath : lightpaths) {
            NodePath path = lightpath.path();
            for (int hop = 0; hop < path.hops(); hop++) {
                loads.merge(new Link(path.node(hop), path.node(hop + 1)), 1, Integer::sum);
            }
        }
        return loads.entrySet().stream()
                .sorted(Comparator.comparingDouble(
                        load -> -load.getValue() / (double) fibres.getOrDefault(load.getKey(), 1L)))
                .limit(FULLEST_SHOWN)
                .map(load -> describe(network, load.getKey(), load.getValue(), fibres.getOrDefault(load.getKey(), 1L)))
                .collect(Collectors.joining(", "));
    }

    private static String describe(Network network, Link link, int load, long fibres) {
        return network.nodes().describe(link.from(), link.to()) + " (" + load
                + (fibres > 1 ? " on " + fibres + " fibres)" : ")");
    }
}
