package com.example.policy;

import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.waveplan.api.dynamic.Call;
import org.waveplan.api.dynamic.FibreRoute;
import org.waveplan.api.dynamic.NetworkView;
import org.waveplan.api.dynamic.Policy;
import org.waveplan.api.dynamic.PolicyService;
import org.waveplan.model.spectrum.Channel;

@Component
@PolicyService(name = "tightest-fit", description = "The smallest free block that fits, on the first route with one.")
public final class TightestFit implements Policy {
    @Override
    public Optional<Channel> place(Call call, NetworkView network) {
        for (FibreRoute route : network.routes(call, FibreRoute.Order.SLOTS, 10)) {
            int width = network.width(route, call.gbps());
            int best = NetworkView.NONE;
            int smallest = Integer.MAX_VALUE;
            for (int first = network.nextFit(route, width, 0); first != NetworkView.NONE; ) {
                int end = network.nextUsed(route, first);
                if (end - first < smallest) {
                    smallest = end - first;
                    best = first;
                }
                first = network.nextFit(route, width, end);
            }
            if (best != NetworkView.NONE) {
                return Optional.of(network.channel(route, call.gbps(), best));
            }
        }
        return Optional.empty();
    }
}
