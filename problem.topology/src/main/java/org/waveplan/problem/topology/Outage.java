package org.waveplan.problem.topology;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.waveplan.api.input.NodeNames;
import org.waveplan.model.Nodes;
import org.waveplan.model.Traffic;

/** The names of the nodes that have failed, and the traffic among the others. */
record Outage(List<String> failed, Traffic survivingTraffic) {
    static Outage of(Traffic traffic, List<String> names) {
        Nodes nodes = traffic.nodes();
        List<String> failed = Arrays.stream(NodeNames.resolve(nodes, names, "--without"))
                .mapToObj(nodes::name)
                .toList();
        int[] survivors = IntStream.range(0, nodes.size())
                .filter(node -> !failed.contains(nodes.name(node)))
                .toArray();
        double[] volumes = new double[survivors.length * survivors.length];
        Arrays.setAll(
                volumes,
                cell -> traffic.volume(survivors[cell / survivors.length], survivors[cell % survivors.length]));
        Nodes surviving =
                Nodes.named(Arrays.stream(survivors).mapToObj(nodes::name).toList());
        return new Outage(
                failed,
                new Traffic(
                        nodes.geographic() ? surviving.atDegrees(nodes.positions()) : surviving.at(nodes.positions()),
                        volumes));
    }
}
