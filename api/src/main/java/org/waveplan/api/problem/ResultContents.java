package org.waveplan.api.problem;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.waveplan.api.format.Contents;
import org.waveplan.model.Demand;
import org.waveplan.model.FibreMap;
import org.waveplan.model.Link;
import org.waveplan.model.Network;
import org.waveplan.model.Nodes;
import org.waveplan.model.Position;
import org.waveplan.model.Traffic;

/** Adds parts of the model to {@link Contents}, for {@link ProblemKind#contents}. */
public final class ResultContents {
    private ResultContents() {}

    /** Starts contents with these nodes and their positions. */
    public static Contents.Builder on(Nodes nodes) {
        Contents.Builder contents = new Contents.Builder(note -> {});
        if (nodes.names().equals(Nodes.numbered(nodes.size()).names())) {
            contents.numberNodes(nodes.size());
        } else {
            nodes.names().forEach(contents::addNode);
        }
        BiConsumer<Integer, Position> put = nodes.geographic() ? contents::locate : contents::place;
        IntStream.range(0, nodes.size()).forEach(node -> nodes.position(node).ifPresent(at -> put.accept(node, at)));
        return contents;
    }

    /** Starts contents with a network's nodes, and a directed edge for each of its links. */
    public static Contents.Builder on(Network network) {
        Contents.Builder contents = on(network.nodes());
        network.links().forEach(link -> contents.addEdge(link.from(), link.to(), true));
        return contents;
    }

    /** Starts contents as for the map's network, with the lengths that are known. */
    public static Contents.Builder on(FibreMap fibres) {
        Contents.Builder contents = on(fibres.network().nodes());
        for (int fibre = 0; fibre < fibres.fibreCount(); fibre++) {
            Link link = fibres.network().links().get(fibre);
            contents.addEdge(link.from(), link.to(), true, fibres.length(fibre).orElse(Double.NaN), "");
        }
        return contents;
    }

    /** Adds each demand with a volume of 1. */
    public static Contents.Builder addDemands(Contents.Builder contents, List<Demand> demands) {
        demands.forEach(demand -> contents.addDemand(demand.source(), demand.target(), 1));
        return contents;
    }

    public static Contents.Builder addTraffic(Contents.Builder contents, Traffic traffic) {
        for (int source = 0; source < traffic.size(); source++) {
            for (int target = 0; target < traffic.size(); target++) {
                contents.addDemand(source, target, traffic.volume(source, target));
            }
        }
        return contents;
    }
}
