package org.waveplan.model.backbone;

import java.util.ArrayList;
import java.util.List;
import org.waveplan.model.Demand;
import org.waveplan.model.InvalidDesignException;
import org.waveplan.model.Nodes;
import org.waveplan.model.Problem;

/** Carry the routers' lightpaths on the fewest cross-connects, and then on the fewest links. */
public record BackboneProblem(
        Nodes routers, List<Demand> demands, int wavelengths, int ports, double connectivity, Access access)
        implements Problem<Backbone> {
    public static final String KIND = "backbone";

    /** Copies the demands. */
    public BackboneProblem {
        demands = List.copyOf(demands);
    }

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public void validate(Backbone design) {
        if (design.homes().size() != routers.size() || design.lightpaths().size() != demands.size()) {
            throw new InvalidDesignException("not every router has homes and every demand a lightpath");
        }
        List<OxcPair> plugged = new ArrayList<>(design.links());
        plugged.addAll(design.homes());
        int[] used = new int[design.oxcs()];
        for (OxcPair pair : plugged) {
            if (++used[pair.first()] > ports || ++used[pair.second()] > ports) {
                throw new InvalidDesignException("an OXC needs more than " + ports + " ports");
            }
        }
    }

    @Override
    public double objective(Backbone design) {
        return design.oxcs();
    }

    @Override
    public double rank(Backbone design) {
        return design.oxcs() + design.links().size() / Math.pow(design.oxcs(), 2);
    }
}
