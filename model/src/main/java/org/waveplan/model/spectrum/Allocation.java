package org.waveplan.model.spectrum;

import java.util.Optional;

/** What one demand gets: a working channel, and a backup if it is protected. */
public record Allocation(Channel working, Optional<Channel> backup) {
    public static Allocation of(Channel working) {
        return new Allocation(working, Optional.empty());
    }

    public static Allocation of(Channel working, Channel backup) {
        return new Allocation(working, Optional.of(backup));
    }
}
