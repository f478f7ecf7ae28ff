package org.waveplan.model.backbone;

import java.util.List;
import org.waveplan.model.Lightpath;

/**
 * A core of cross-connects with the routers attached and their lightpaths lit. Immutable.
 *
 * @param links one for each fibre pair between two OXCs
 * @param homes the two OXCs of each router
 * @param lightpaths one for each demand, along OXCs
 */
public record Backbone(int oxcs, List<OxcPair> links, List<OxcPair> homes, List<Lightpath> lightpaths) {
    /** Copies the lists. */
    public Backbone {
        links = List.copyOf(links);
        homes = List.copyOf(homes);
        lightpaths = List.copyOf(lightpaths);
    }

    /** Returns the highest wavelength in use plus one. */
    public int wavelengths() {
        return lightpaths.stream().mapToInt(Lightpath::wavelength).max().orElse(-1) + 1;
    }
}
