package org.waveplan.api.dynamic;

import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;
import org.waveplan.api.Context;
import org.waveplan.model.spectrum.Channel;

/**
 * Places each call as it arrives. Register one as a service with {@link PolicyService}.
 *
 * <p>Replications of a simulation run at once, on several threads. So the service itself keeps no state: a policy that
 * has some, or has parameters, overrides {@link #bind}.
 */
@ConsumerType
public interface Policy {
    /**
     * Returns the call's channel, or none to block the call. The platform checks the channel and takes its slots; a
     * wrong one fails the job.
     */
    Optional<Channel> place(Call call, NetworkView network);

    /**
     * Returns the policy that places the calls of one replication, on one thread at a time. After a hot swap the
     * network holds live calls that another policy placed.
     *
     * @param network the view that comes with every call of this replication
     * @param context the parameters, and a seed that differs between replications
     */
    default Policy bind(NetworkView network, Context context) {
        return this;
    }
}
