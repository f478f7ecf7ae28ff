package org.waveplan.api;

import org.osgi.annotation.versioning.ConsumerType;
import org.waveplan.model.topology.Topology;

/** A scorer of topologies that finds a routing and scores its busiest link. */
@ConsumerType
public interface Router extends Scorer<Topology> {
    /** Returns the topology that was last scored, with the routes that gave the score. */
    Topology routed();

    /** Returns a proven lower bound on every routing of the topology that was last scored. */
    default double lowerBound() {
        return 0;
    }
}
