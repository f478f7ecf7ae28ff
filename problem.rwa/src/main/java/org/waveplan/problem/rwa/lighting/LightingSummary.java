package org.waveplan.problem.rwa.lighting;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.waveplan.api.report.TextTable;
import org.waveplan.model.Lightpath;
import org.waveplan.model.Network;
import org.waveplan.model.rwa.Lighting;

/** Shows a lighting to a person: its size, its fullest fibres and its first lightpaths. */
public final class LightingSummary {
    private static final int FULLEST_SHOWN = 3;
    private static final int MOST_SHOWN = 32;
    private static final int SHOWN_OF_MORE = 10;

    private LightingSummary() {}

    public static void print(Network network, Lighting lighting, PrintWriter out) {
        List<Lightpath> lightpaths = lighting.lightpaths();
        long hops = lighting.hops();
        out.printf(
                Locale.ROOT,
                "Lightpaths: %,d, of %.2f hops on average and %,d in all, filling %.0f%% of the wavelengths in use on %,d fibres%n",
                lightpaths.size(),
                hops / (double) lightpaths.size(),
                hops,
                100.0 * hops / lighting.wavelengths() / network.links().size(),
                network.links().size());
        out.println("Fullest: " + new FibreView(network, lightpaths, lighting.wavelengths()).fullest(FULLEST_SHOWN));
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
}
