package org.waveplan.console.input;

import java.util.List;
import java.util.stream.IntStream;
import org.waveplan.api.format.Contents;
import org.waveplan.api.format.Need;
import org.waveplan.model.Demand;
import org.waveplan.model.Link;
import org.waveplan.model.Nodes;
import org.waveplan.model.Traffic;
import org.waveplan.model.backbone.Backbone;
import org.waveplan.model.backbone.BackboneProblem;
import org.waveplan.model.backbone.OxcPair;
import org.waveplan.model.converters.ConverterProblem;
import org.waveplan.model.rwa.RwaProblem;
import org.waveplan.model.topology.Topology;
import org.waveplan.model.topology.TopologyProblem;
import org.waveplan.result.Result;

/** A result as an input: the network, traffic, links or homes that it holds. */
final class ResultContents {
    private final Contents.Builder contents = new Contents.Builder(note -> {});

    private ResultContents() {}

    /** With {@code lightpaths}, a topology's demands are its links and not its traffic. */
    static Contents of(Result<?> result, Need need, boolean lightpaths) {
        ResultContents view = new ResultContents();
        if (result.problem() instanceof TopologyProblem problem && result.design() instanceof Topology design) {
            if (need == Need.NETWORK && result.fibreLayer().isPresent()) {
                view.addRwa(result.fibreLayer().get().problem());
            } else {
                view.addTopology(problem, design, lightpaths);
            }
        } else if (result.problem() instanceof ConverterProblem problem) {
            view.addNodes(problem.network().nodes());
            view.addLinks(problem.network().links());
            view.addTraffic(problem.traffic());
        } else if (result.problem() instanceof RwaProblem problem) {
            view.addRwa(problem);
        } else if (result.problem() instanceof BackboneProblem problem && result.design() instanceof Backbone design) {
            view.addBackbone(problem, design, need);
        }
        return view.contents.build();
    }

    private void addTopology(TopologyProblem problem, Topology design, boolean lightpaths) {
        addNodes(problem.traffic().nodes());
        addLinks(design.links());
        if (lightpaths) {
            design.links().forEach(link -> contents.addDemand(link.from(), link.to(), 1));
        } else {
            addTraffic(problem.traffic());
        }
    }

    private void addRwa(RwaProblem problem) {
        addNodes(problem.network().nodes());
        addLinks(problem.network().links());
        addDemands(problem.demands());
    }

    /** Routers come first and OXCs after them. As a network it is the core alone, since routers pass no light on. */
    private void addBackbone(BackboneProblem problem, Backbone design, Need need) {
        boolean routers = need != Need.NETWORK && need != Need.LINKS;
        int firstOxc = routers ? problem.routers().size() : 0;
        if (routers) {
            addNodes(problem.routers());
            addDemands(problem.demands());
            IntStream.range(0, firstOxc)
                    .forEach(router -> contents.home(router, design.homes().get(router)));
        }
        if (need == Need.DEMANDS || need == Need.HOMES) {
            return;
        }
        IntStream.range(0, design.oxcs()).forEach(oxc -> contents.addNode("OXC " + oxc));
        design.links().forEach(link -> contents.addEdge(firstOxc + link.first(), firstOxc + link.second(), false));
        for (int router = 0; router < firstOxc; router++) {
            OxcPair homes = design.homes().get(router);
            contents.addEdge(router, firstOxc + homes.first(), false);
            contents.addEdge(router, firstOxc + homes.second(), false);
        }
    }

    private void addNodes(Nodes nodes) {
        if (nodes.names().equals(Nodes.numbered(nodes.size()).names())) {
            contents.numberNodes(nodes.size());
        } else {
            nodes.names().forEach(contents::addNode);
        }
        IntStream.range(0, nodes.size())
                .forEach(node -> nodes.position(node).ifPresent(position -> contents.place(node, position)));
    }

    private void addLinks(List<Link> links) {
        links.forEach(link -> contents.addEdge(link.from(), link.to(), true));
    }

    private void addDemands(List<Demand> demands) {
        demands.forEach(demand -> contents.addDemand(demand.source(), demand.target(), 1));
    }

    private void addTraffic(Traffic traffic) {
        for (int source = 0; source < traffic.size(); source++) {
            for (int target = 0; target < traffic.size(); target++) {
                contents.addDemand(source, target, traffic.volume(source, target));
            }
        }
    }
}
