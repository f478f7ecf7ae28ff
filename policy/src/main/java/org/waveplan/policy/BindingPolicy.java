package org.waveplan.policy;

import java.util.Map;
import java.util.Optional;
import org.waveplan.api.Context;
import org.waveplan.api.Parameters;
import org.waveplan.api.dynamic.Call;
import org.waveplan.api.dynamic.NetworkView;
import org.waveplan.api.dynamic.Policy;
import org.waveplan.model.spectrum.Channel;

/** A service whose work is done by what it binds. Called without that, it places one call with its defaults. */
abstract class BindingPolicy implements Policy {
    abstract Policy bind(NetworkView network, Parameters parameters);

    @Override
    public Policy bind(NetworkView network, Context context) {
        return bind(network, context.parameters());
    }

    @Override
    public Optional<Channel> place(Call call, NetworkView network) {
        return bind(network, Parameters.of(Map.of())).place(call, network);
    }
}
