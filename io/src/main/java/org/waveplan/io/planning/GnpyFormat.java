package org.waveplan.io.planning;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Component;
import org.waveplan.api.format.Contents;
import org.waveplan.api.format.Format;
import org.waveplan.api.format.FormatService;
import org.waveplan.api.format.Source;
import org.waveplan.io.syntax.Json;
import org.waveplan.io.syntax.LineSystem;
import org.waveplan.io.syntax.Tree;

/** GNPy's JSON. Nodes are the ROADMs, and any transceivers that sit directly on a fibre. */
@Component
@FormatService(name = "gnpy", description = "GNPy's JSON; each fibre and amplifier chain between ROADMs is one link.")
public final class GnpyFormat implements Format {
    @Override
    public Match recognise(Source source) {
        String head = source.head();
        boolean marked = head.contains("\"from_node\"") || (head.contains("\"elements\"") && head.contains("\"uid\""));
        return Json.isObject(head) && marked ? Match.CERTAIN : Match.NONE;
    }

    @Override
    public Contents read(Source source) {
        Tree outer = Json.parse(source.text());
        Tree root = outer.has("elements") ? outer : outer.child("gnpy-network-topology:topology");
        List<Tree> elements = root.child("elements").children();
        List<Tree> connections = root.child("connections").children();
        Set<String> roadms = uids(elements, "Roadm");
        Set<String> transceivers = uids(elements, "Transceiver");
        Set<String> addDrop = new HashSet<>();
        LineSystem system = new LineSystem(source);
        for (Tree connection : connections) {
            String from = connection.required("from_node").text();
            String to = connection.required("to_node").text();
            if (transceivers.contains(from) && roadms.contains(to)) {
                addDrop.add(from);
            } else if (roadms.contains(from) && transceivers.contains(to)) {
                addDrop.add(to);
            } else {
                system.connect(from, to, true);
            }
        }
        Map<String, Long> nodesInCity = elements.stream()
                .filter(element -> isNode(uid(element), roadms, transceivers, addDrop))
                .collect(Collectors.groupingBy(
                        element -> location(element).child("city").text(), Collectors.counting()));
        for (Tree element : elements) {
            String uid = uid(element);
            if (isNode(uid, roadms, transceivers, addDrop)) {
                String city = location(element).child("city").text();
                boolean cityNamesIt = !city.isEmpty() && nodesInCity.getOrDefault(city, 0L) == 1;
                system.addNode(
                        uid,
                        cityNamesIt ? city : uid.replaceFirst("^roadm ", ""),
                        location(element).position());
            } else if (!addDrop.contains(uid)) {
                system.addInline(uid);
            }
        }
        return system.collapse();
    }

    private static boolean isNode(String uid, Set<String> roadms, Set<String> transceivers, Set<String> addDrop) {
        return roadms.contains(uid) || (transceivers.contains(uid) && !addDrop.contains(uid));
    }

    private static Set<String> uids(List<Tree> elements, String type) {
        return elements.stream()
                .filter(element -> element.required("type").text().equalsIgnoreCase(type))
                .map(GnpyFormat::uid)
                .collect(Collectors.toSet());
    }

    private static String uid(Tree element) {
        return element.required("uid").text();
    }

    private static Tree location(Tree element) {
        return element.child("metadata").child("location");
    }
}
