package org.waveplan.model.rwa;

import java.util.List;
import org.waveplan.model.Lightpath;

/** One lightpath for each demand, in the demands' order. */
public record Lighting(List<Lightpath> lightpaths) {
    /** Copies the lightpaths. */
    public Lighting {
        lightpaths = List.copyOf(lightpaths);
    }

    /** Returns the highest wavelength in use plus one. */
    public int wavelengths() {
        return lightpaths.stream().mapToInt(Lightpath::wavelength).max().orElse(-1) + 1;
    }

    /** Returns the hops of all lightpaths together. */
    public long hops() {
        return lightpaths.stream().mapToLong(each -> each.path().hops()).sum();
    }
}
