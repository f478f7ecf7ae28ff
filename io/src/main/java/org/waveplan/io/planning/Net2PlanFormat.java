package org.waveplan.io.planning;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.waveplan.api.format.Contents;
import org.waveplan.api.format.Format;
import org.waveplan.api.format.FormatService;
import org.waveplan.api.format.Source;
import org.waveplan.io.syntax.References;
import org.waveplan.io.syntax.Tree;
import org.waveplan.io.syntax.Words;
import org.waveplan.io.syntax.Xml;

/** Net2Plan's designs. Links are directed. Unversioned files have one layer, and refer to nodes by their order. */
@Component
@FormatService(
        name = "net2plan",
        description = "Net2Plan .n2p, unversioned and versions 3 to 6; --layer picks a layer.")
public final class Net2PlanFormat implements Format {
    private static final Set<String> VERSIONS = Set.of("3", "4", "5", "6");

    @Override
    public Match recognise(Source source) {
        String head = source.head();
        if (!Xml.hasRoot(head, "network") || SndlibXmlFormat.starts(head)) {
            return Match.NONE;
        }
        return head.contains("xCoord") ? Match.CERTAIN : Match.POSSIBLE;
    }

    @Override
    public Contents read(Source source) {
        Tree network = Xml.parse(source.text());
        References references = new References(source);
        if (network.has("physicalTopology") || network.has("demandSet")) {
            readUnversioned(network, references);
        } else {
            readLayered(network, references, source);
        }
        return references.build();
    }

    private static void readUnversioned(Tree network, References references) {
        Tree topology = network.child("physicalTopology");
        int index = 0;
        for (Tree node : topology.all("node")) {
            references.node(
                    Tree.leaf("id", Integer.toString(index++), 0),
                    node.child("name").text(),
                    node.position());
        }
        readLinks(topology, references);
        readDemands(network.child("demandSet").all("demandEntry"), "offeredTrafficInErlangs", references);
    }

    private static void readLayered(Tree network, References references, Source source) {
        String version = network.child("version").text();
        if (!VERSIONS.contains(version)) {
            throw network.refusal("Net2Plan's file version " + Words.quote(version)
                    + " cannot be read; save it as one of the versions 3 to 6");
        }
        for (Tree node : network.all("node")) {
            references.node(node.required("id"), node.child("name").text(), node.position());
        }
        Tree layer = layer(network, source);
        readLinks(layer, references);
        readDemands(layer.all("demand"), "offeredTraffic", references);
        if (layer.has("multicastDemand")) {
            source.note("left out " + Words.count(layer.all("multicastDemand").size(), "multicast demand"));
        }
        if (List.of(network.all("node"), layer.all("link")).stream()
                .flatMap(List::stream)
                .anyMatch(part -> part.child("isUp").text().equals("false"))) {
            source.note("nodes and links that are marked as failed are read as working");
        }
    }

    private static Tree layer(Tree network, Source source) {
        List<Tree> layers = network.all("layer");
        List<String> names =
                layers.stream().map(layer -> layer.child("name").text()).toList();
        Optional<String> told = source.option("layer");
        if (told.isPresent()) {
            return layers.get(Words.choose(names, told.get(), 0, "layer"));
        }
        if (layers.size() < 2) {
            return network.child("layer");
        }
        int chosen = IntStream.range(0, layers.size())
                .filter(index -> layers.get(index).child("isDefaultLayer").isTrue())
                .findFirst()
                .orElse(0);
        source.note("read the default layer, " + Words.quote(names.get(chosen)) + ", of "
                + Words.some(names.stream().map(Words::quote).toList()) + "; --layer picks another");
        return layers.get(chosen);
    }

    private static void readLinks(Tree parent, References references) {
        for (Tree link : parent.all("link")) {
            references.edge(link.required("originNodeId"), link.required("destinationNodeId"), true);
        }
    }

    private static void readDemands(List<Tree> demands, String volume, References references) {
        for (Tree demand : demands) {
            references.demand(
                    demand.required("ingressNodeId"), demand.required("egressNodeId"), demand.required(volume));
        }
    }
}
