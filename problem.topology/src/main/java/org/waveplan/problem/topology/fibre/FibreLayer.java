package org.waveplan.problem.topology.fibre;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.waveplan.api.json.JsonValue;
import org.waveplan.api.json.ModelJson;
import org.waveplan.model.Demand;
import org.waveplan.model.InvalidDesignException;
import org.waveplan.model.Lightpath;
import org.waveplan.model.Link;
import org.waveplan.model.Network;
import org.waveplan.model.Nodes;
import org.waveplan.model.rwa.Lighting;
import org.waveplan.model.rwa.RwaProblem;
import org.waveplan.model.topology.Topology;
import org.waveplan.problem.rwa.lighting.LightingJson;

/** A topology's links as demands on a fibre network, in the links' order, and their lightpaths. */
public record FibreLayer(RwaProblem problem, Lighting lighting) {

    /** Reads and validates the layer. The file may list the links in any order, and its lightpaths follow that. */
    public static FibreLayer read(Nodes nodes, Topology design, JsonValue instance, JsonValue solution) {
        Network network = ModelJson.readNetwork(instance.get("network"));
        List<Demand> demands = design.links().stream()
                .map(link -> new Demand(site(network, nodes.name(link.from())), site(network, nodes.name(link.to()))))
                .toList();
        RwaProblem problem = LightingJson.readLimits(new RwaProblem(network, demands), instance.get("network"));
        List<Integer> linkNumbers = solution.get("links").pairs(Link::new).stream()
                .map(link -> design.link(link.from(), link.to()))
                .toList();
        List<Lightpath> listed = LightingJson.readLightpaths(solution);
        if (listed.size() != demands.size()) {
            throw new InvalidDesignException(
                    "there are " + listed.size() + " lightpaths for " + demands.size() + " links");
        }
        Lighting lighting = new Lighting(IntStream.range(0, listed.size())
                .boxed()
                .sorted(Comparator.comparing(linkNumbers::get))
                .map(listed::get)
                .toList());
        problem.validate(lighting);
        int limit = problem.wavelengthLimit().orElse(Integer.MAX_VALUE);
        if (lighting.wavelengths() > limit) {
            throw new InvalidDesignException(
                    "the lightpaths use " + lighting.wavelengths() + " wavelengths, and the fibres have " + limit);
        }
        return new FibreLayer(problem, lighting);
    }

    private static int site(Network network, String name) {
        return network.nodes()
                .indexOf(name)
                .orElseThrow(() -> new InvalidDesignException(name + " is no node of the fibre network"));
    }
}
