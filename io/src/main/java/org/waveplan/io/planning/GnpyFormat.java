package org.waveplan.io.planning;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Component;
import org.waveplan.api.format.Contents;
import org.waveplan.api.format.Format;
import org.waveplan.api.format.FormatService;
import org.waveplan.api.format.Need;
import org.waveplan.api.format.Source;
import org.waveplan.io.syntax.Json;
import org.waveplan.io.syntax.Lengths;
import org.waveplan.io.syntax.LineSystem;
import org.waveplan.io.syntax.Place;
import org.waveplan.io.syntax.Tree;

/** GNPy's JSON. Nodes are the ROADMs, and any transceivers that sit directly on a fibre; demands are path requests. */
@Component
@FormatService(
        name = "gnpy",
        description = "GNPy's JSON: a network, whose chains between ROADMs are links, or path requests.")
public final class GnpyFormat implements Format {
    static final String TRANSCEIVER = "transceiver";
    private static final int MAX_TRANSCEIVERS_NAMED = 1_000;

    @Override
    public Match recognise(Source source) {
        String head = source.head();
        boolean marked = head.contains("\"from_node\"")
                || head.contains("\"path-request\"")
                || (head.contains("\"elements\"") && head.contains("\"uid\""));
        return Json.isObject(head) && marked ? Match.CERTAIN : Match.NONE;
    }

    @Override
    public Contents read(Source source) {
        Tree outer = Json.parse(source.text());
        Optional<Tree> network = holderOf("elements", outer);
        Optional<Tree> requests = holderOf("path-request", outer);
        if (requests.isPresent() && (network.isEmpty() || source.need() == Need.DEMANDS)) {
            return GnpyRequests.read(requests.get(), source);
        }
        if (requests.isPresent()) {
            source.note("read its network; for its path requests, give the file again as the demands");
        }
        return network(network.orElse(outer), source);
    }

    /** GNPy's YANG form and its service's requests wrap the same objects in others. */
    private static Optional<Tree> holderOf(String key, Tree tree) {
        return tree.has(key)
                ? Optional.of(tree)
                : tree.children().stream()
                        .filter(child -> !child.name().isEmpty())
                        .flatMap(child -> holderOf(key, child).stream())
                        .findFirst();
    }

    private static Contents network(Tree root, Source source) {
        List<Tree> elements = root.child("elements").children();
        List<Tree> connections = root.child("connections").children();
        Set<String> roadms = uids(elements, "roadm");
        Set<String> transceivers = uids(elements, TRANSCEIVER);
        Map<String, String> roadmOf = new HashMap<>();
        Set<String> addDrop = roadmOf.keySet();
        Lengths lengths = new Lengths(source);
        LineSystem system = new LineSystem(source);
        for (Tree connection : connections) {
            String from = connection.required("from_node").text();
            String to = connection.required("to_node").text();
            if (transceivers.contains(from) && roadms.contains(to)) {
                roadmOf.putIfAbsent(from, to);
            } else if (roadms.contains(from) && transceivers.contains(to)) {
                roadmOf.putIfAbsent(to, from);
            } else {
                system.connect(from, to, true, 0);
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
                        Place.of(location(element)).map(Place::position));
                system.identify(uid, roadms.contains(uid) ? "roadm" : TRANSCEIVER, uid);
            } else if (type(element).endsWith("fiber")) {
                system.addSpan(uid, lengths.of(element.child("params")));
            } else if (!addDrop.contains(uid)) {
                system.addInline(uid);
            }
        }
        Map<String, Integer> attached = new HashMap<>();
        for (Tree element : elements) {
            String roadm = roadmOf.get(uid(element));
            int count = roadm == null ? 0 : attached.merge(roadm, 1, Integer::sum);
            if (roadm != null && count <= MAX_TRANSCEIVERS_NAMED) {
                system.identify(roadm, count == 1 ? TRANSCEIVER : TRANSCEIVER + " " + count, uid(element));
            }
        }
        lengths.note();
        return system.collapse();
    }

    private static boolean isNode(String uid, Set<String> roadms, Set<String> transceivers, Set<String> addDrop) {
        return roadms.contains(uid) || (transceivers.contains(uid) && !addDrop.contains(uid));
    }

    private static Set<String> uids(List<Tree> elements, String type) {
        return elements.stream()
                .filter(element -> type(element).equals(type))
                .map(GnpyFormat::uid)
                .collect(Collectors.toSet());
    }

    /** The YANG form puts a module's name before the type. */
    private static String type(Tree element) {
        String type = element.required("type").text();
        return type.substring(type.lastIndexOf(':') + 1).toLowerCase(Locale.ROOT);
    }

    private static String uid(Tree element) {
        return element.required("uid").text();
    }

    private static Tree location(Tree element) {
        return element.child("metadata").child("location");
    }
}
