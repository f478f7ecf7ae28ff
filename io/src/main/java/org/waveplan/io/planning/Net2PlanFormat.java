package org.waveplan.io.planning;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.waveplan.api.format.Contents;
import org.waveplan.api.format.Format;
import org.waveplan.api.format.FormatService;
import org.waveplan.api.format.Source;
import org.waveplan.io.syntax.Place;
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
                    place(node));
        }
        readLinks(topology.all("link"), references);
        readDemands(network.child("demandSet").all("demandEntry"), "offeredTrafficInErlangs", references);
    }

    private static void readLayered(Tree network, References references, Source source) {
        String version = network.child("version").text();
        if (!VERSIONS.contains(version)) {
            throw network.refusal("Net2Plan's file version " + Words.quote(version)
                    + " cannot be read; save it as one of the versions 3 to 6");
        }
        Set<String> virtual = new HashSet<>();
        for (Tree node : network.all("node")) {
            if (isVirtual(node)) {
                virtual.add(node.required("id").text());
            } else {
                references.node(node.required("id"), node.child("name").text(), place(node));
            }
        }
        Tree layer = layer(network, source);
        readLinks(avoiding(virtual, layer.all("link"), "originNodeId", "destinationNodeId"), references);
        List<Tree> demands = avoiding(virtual, layer.all("demand"), "ingressNodeId", "egressNodeId");
        references.volumeUnit(layer.child("demandTrafficUnitsName").text());
        readDemands(demands, "offeredTraffic", references);
        if (!virtual.isEmpty()) {
            source.note(
                    "left out the " + Words.count(virtual.size(), "virtual node") + " of anycast, with their links and "
                            + Words.count(layer.all("demand").size() - demands.size(), "demand"));
        }
        if (layer.has("multicastDemand")) {
            source.note("left out " + Words.count(layer.all("multicastDemand").size(), "multicast demand"));
        }
        if (List.of(network.all("node"), layer.all("link")).stream()
                .flatMap(List::stream)
                .anyMatch(part -> part.child("isUp").text().equals("false"))) {
            source.note("nodes and links that are marked as failed are read as working");
        }
    }

    private static Optional<Place> place(Tree node) {
        return Place.of(node.child("xCoord"), node.child("yCoord"), Place.Unit.EITHER);
    }

    /** Net2Plan's IP-over-WDM library joins every site to two such nodes, which would offer any route a short cut. */
    private static boolean isVirtual(Tree node) {
        return node.all("tag").stream()
                .anyMatch(tag -> tag.child("value").text().contains("TAGNODE_INDICATIONVIRTUAL"));
    }

    private static List<Tree> avoiding(Set<String> nodes, List<Tree> parts, String from, String to) {
        return parts.stream()
                .filter(part -> !nodes.contains(part.child(from).text())
                        && !nodes.contains(part.child(to).text()))
                .toList();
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

    private static void readLinks(List<Tree> links, References references) {
        for (Tree link : links) {
            references.edge(link.required("originNodeId"), link.required("destinationNodeId"), true, link);
        }
    }

    private static void readDemands(List<Tree> demands, String volume, References references) {
        for (Tree demand : demands) {
            references.demand(
                    demand.required("ingressNodeId"), demand.required("egressNodeId"), demand.required(volume));
        }
    }
}
