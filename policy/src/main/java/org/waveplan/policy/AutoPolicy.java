package org.waveplan.policy;

import org.osgi.service.component.annotations.Component;
import org.waveplan.api.Parameters;
import org.waveplan.api.dynamic.NetworkView;
import org.waveplan.api.dynamic.Policy;
import org.waveplan.api.dynamic.PolicyService;
import org.waveplan.policy.auto.LeastHarm;

/** The default policy. */
@Component(service = Policy.class)
@PolicyService(
        name = "auto",
        description = "The channel, on any route with room, that takes least from the calls to come.")
public final class AutoPolicy extends BindingPolicy {
    @Override
    Policy bind(NetworkView network, Parameters parameters) {
        return new LeastHarm(network);
    }
}
