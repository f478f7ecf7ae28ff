package org.waveplan.policy;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import org.waveplan.api.dynamic.FibreRoute;

/** The routes among which a policy from the literature chooses. */
@ObjectClassDefinition
@interface RouteSettings {
    @AttributeDefinition(description = "Routes for each pair", min = "1", max = "1000")
    int paths() default 5;

    @AttributeDefinition(description = "Which routes come first: the fewest km, hops, or slots on all their fibres")
    FibreRoute.Order order() default FibreRoute.Order.KM;
}
