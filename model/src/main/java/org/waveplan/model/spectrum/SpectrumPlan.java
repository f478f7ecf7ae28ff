package org.waveplan.model.spectrum;

import java.util.List;
import java.util.Optional;

/** An allocation for each demand, in the demands' order. It is empty where a demand is left out. */
public record SpectrumPlan(List<Optional<Allocation>> allocations) {
    /** Copies the list. */
    public SpectrumPlan {
        allocations = List.copyOf(allocations);
    }

    public Optional<Channel> working(int demand) {
        return allocations.get(demand).map(Allocation::working);
    }

    public Optional<Channel> backup(int demand) {
        return allocations.get(demand).flatMap(Allocation::backup);
    }
}
