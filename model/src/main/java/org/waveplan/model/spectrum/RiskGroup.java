package org.waveplan.model.spectrum;

import java.util.List;

/** Cables that one failure cuts together, such as those in one duct. */
public record RiskGroup(String name, List<Integer> cables) {
    /** Copies the cables. */
    public RiskGroup {
        cables = List.copyOf(cables);
    }
}
