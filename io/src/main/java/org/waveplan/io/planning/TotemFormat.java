package org.waveplan.io.planning;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.waveplan.api.format.Contents;
import org.waveplan.api.format.Format;
import org.waveplan.api.format.FormatService;
import org.waveplan.api.format.Source;
import org.waveplan.io.syntax.BitRates;
import org.waveplan.io.syntax.Place;
import org.waveplan.io.syntax.References;
import org.waveplan.io.syntax.Tree;
import org.waveplan.io.syntax.Words;
import org.waveplan.io.syntax.Xml;

/** The XML of the TOTEM toolbox, in which the GÉANT series is published: traffic matrices, or a domain's network. */
@Component
@FormatService(name = "totem", description = "TOTEM's XML: traffic matrices, or the network of a domain.")
public final class TotemFormat implements Format {
    @Override
    public Match recognise(Source source) {
        String head = source.head();
        boolean marked = Xml.hasRoot(head, "TrafficMatrixFile")
                || Xml.hasRoot(head, "IntraTM")
                || (Xml.hasRoot(head, "domain") && head.contains("<topology"));
        return marked ? Match.CERTAIN : Match.NONE;
    }

    @Override
    public Contents read(Source source) {
        Tree root = Xml.parse(source.text());
        return root.name().equals("domain") ? network(root.child("topology"), source) : traffic(root, source);
    }

    private static Contents network(Tree topology, Source source) {
        References references = new References(source);
        for (Tree node : topology.child("nodes").all("node")) {
            references.node(node.required("id"), "", Place.of(node.child("location")));
        }
        for (Tree link : topology.child("links").all("link")) {
            references.edge(
                    link.child("from").required("node"), link.child("to").required("node"), true, link);
        }
        return references.build();
    }

    private static Contents traffic(Tree root, Source source) {
        List<Tree> matrices = root.name().equals("IntraTM") ? List.of(root) : root.all("IntraTM");
        if (matrices.isEmpty()) {
            throw root.refusal("it has no IntraTM; give a matrix of the traffic within one domain");
        }
        if (root.has("InterTM")) {
            source.note("left out the traffic between domains (InterTM)");
        }
        Contents.Builder contents = new Contents.Builder(source::note);
        for (Tree unit : root.child("info").child("units").all("unit")) {
            BitRates.gigabits(unit.child("value").text()).ifPresent(contents::volumeUnit);
        }
        Map<String, Integer> nodes = new HashMap<>();
        ids(matrices).forEach(id -> nodes.put(id, contents.addNode(id)));
        for (int index = 0; index < matrices.size(); index++) {
            if (matrices.size() > 1) {
                contents.beginMatrix(Integer.toString(index + 1));
            }
            for (Tree from : matrices.get(index).all("src")) {
                for (Tree to : from.all("dst")) {
                    contents.addDemand(nodes.getOrDefault(id(from), -1), nodes.getOrDefault(id(to), -1), to.volume());
                }
            }
        }
        return contents.build();
    }

    /** The files of one series list their nodes in any order, so numbers are sorted. */
    private static List<String> ids(List<Tree> matrices) {
        List<String> ids = matrices.stream()
                .flatMap(matrix -> matrix.all("src").stream())
                .flatMap(from -> Stream.concat(Stream.of(from), from.all("dst").stream()))
                .map(TotemFormat::id)
                .distinct()
                .toList();
        return ids.stream().allMatch(Words::isDigits)
                ? ids.stream()
                        .sorted(Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()))
                        .toList()
                : ids;
    }

    private static String id(Tree end) {
        return end.required("id").text();
    }
}
