package org.waveplan.policy;

import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.Designate;
import org.waveplan.api.Parameters;
import org.waveplan.api.dynamic.Call;
import org.waveplan.api.dynamic.FibreRoute;
import org.waveplan.api.dynamic.NetworkView;
import org.waveplan.api.dynamic.Policy;
import org.waveplan.api.dynamic.PolicyService;
import org.waveplan.model.spectrum.Channel;

/** First fit across the k shortest paths. */
@Component(service = Policy.class)
@PolicyService(
        name = "ff-ksp",
        description = "The lowest free slots on any of the routes; the earlier route among equals.")
@Designate(ocd = RouteSettings.class)
public final class FirstFitKsp extends BindingPolicy {
    @Override
    Policy bind(NetworkView network, Parameters parameters) {
        RouteSettings settings = parameters.as(RouteSettings.class);
        FibreRoute.Order order = settings.order();
        int paths = settings.paths();
        return (call, view) -> place(call, view.routes(call, order, paths), view);
    }

    private static Optional<Channel> place(Call call, List<FibreRoute> routes, NetworkView network) {
        FibreRoute best = null;
        int lowest = Integer.MAX_VALUE;
        for (FibreRoute route : routes) {
            int first = network.nextFit(route, network.width(route, call.gbps()), 0);
            if (first != NetworkView.NONE && first < lowest) {
                lowest = first;
                best = route;
            }
        }
        return best == null ? Optional.empty() : Optional.of(network.channel(best, call.gbps(), lowest));
    }
}
