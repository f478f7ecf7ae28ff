package org.waveplan.api.dynamic;

import org.osgi.annotation.versioning.ProviderType;

/** A simple path of fibres that some mode reaches along, from {@link NetworkView#routes}. Immutable. */
@ProviderType
public interface FibreRoute {
    /** What makes one route come before another. Among equals the shorter in km does. */
    enum Order {
        /** The length, or the hops if a fibre's length is unknown. */
        KM,
        HOPS,
        /** The hops times the width that the call needs on the route. */
        SLOTS
    }

    int hops();

    /** Returns the index in the fibre map of a hop's fibre, counting hops from 0 at the source. */
    int fibre(int hop);

    /** Returns the length, or NaN if that of a fibre is unknown. */
    double km();
}
