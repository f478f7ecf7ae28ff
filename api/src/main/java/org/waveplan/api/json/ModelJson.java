package org.waveplan.api.json;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.waveplan.model.Demand;
import org.waveplan.model.FibreMap;
import org.waveplan.model.Link;
import org.waveplan.model.Network;
import org.waveplan.model.NodePath;
import org.waveplan.model.Nodes;
import org.waveplan.model.Position;
import org.waveplan.model.Traffic;
import org.waveplan.model.topology.Route;

/** How the model stands in every result file. A writer adds its members to an object, and returns that object. */
public final class ModelJson {
    private ModelJson() {}

    /** Adds the names under a key, with {@code positions} and {@code geographic} where they apply. */
    public static JsonObject putNodes(JsonObject owner, String key, Nodes nodes) {
        owner.put(key, nodes.names());
        Map<String, Position> positions = nodes.positions();
        if (!positions.isEmpty()) {
            owner.put("positions", JsonObject.list(nodes.names(), name -> {
                Position position = positions.get(name);
                return position == null ? null : new double[] {position.x(), position.y()};
            }));
        }
        if (nodes.geographic()) {
            owner.put("geographic", true);
        }
        return owner;
    }

    public static Nodes readNodes(JsonValue owner, String key) {
        List<String> names = owner.get(key).list(JsonValue::text);
        List<Optional<Position>> positions =
                owner.get("positions").listOrEmpty(each -> each.optional(ModelJson::readPosition));
        if (!positions.isEmpty() && positions.size() != names.size()) {
            throw owner.get("positions").mustBe("as long as " + key);
        }
        Map<String, Position> byName = new HashMap<>();
        IntStream.range(0, positions.size())
                .forEach(node -> positions.get(node).ifPresent(position -> byName.put(names.get(node), position)));
        Nodes nodes = Nodes.named(names);
        return owner.get("geographic").orElse(JsonValue::truth, false) ? nodes.atDegrees(byName) : nodes.at(byName);
    }

    private static Position readPosition(JsonValue position) {
        List<Double> coordinates = position.list(JsonValue::number);
        if (coordinates.size() != 2) {
            throw position.mustBe("a pair");
        }
        return new Position(coordinates.get(0), coordinates.get(1));
    }

    /** Adds {@code nodes} and {@code links}. */
    public static JsonObject putNetwork(JsonObject owner, Network network) {
        return putNodes(owner, "nodes", network.nodes()).put("links", links(network.links()));
    }

    public static Network readNetwork(JsonValue owner) {
        return new Network(readNodes(owner, "nodes"), owner.get("links").pairs(Link::new));
    }

    /** Adds the network, {@code cables}, and {@code lengths} if any is known, with null for the others. */
    public static JsonObject putFibres(JsonObject owner, FibreMap fibres) {
        putNetwork(owner, fibres.network())
                .put(
                        "cables",
                        IntStream.range(0, fibres.fibreCount())
                                .map(fibres::cable)
                                .toArray());
        boolean anyKnown = !Arrays.stream(fibres.lengths()).allMatch(Double::isNaN);
        return anyKnown ? owner.put("lengths", fibres.lengths()) : owner;
    }

    public static FibreMap readFibres(JsonValue owner) {
        Network network = readNetwork(owner);
        List<Double> lengths = owner.get("lengths")
                .orElse(
                        all -> all.list(length -> length.optionalNumber().orElse(Double.NaN)),
                        Collections.nCopies(network.links().size(), Double.NaN));
        return new FibreMap(
                network,
                owner.get("cables").integers(),
                lengths.stream().mapToDouble(Double::doubleValue).toArray());
    }

    /** Returns {@code [from, to]} for each link. */
    public static List<?> links(List<Link> links) {
        return JsonObject.list(links, link -> new int[] {link.from(), link.to()});
    }

    /** Returns {@code [source, target]} for each demand. */
    public static List<?> demands(List<Demand> demands) {
        return JsonObject.list(demands, demand -> new int[] {demand.source(), demand.target()});
    }

    /** Returns a row for each source. */
    public static List<?> traffic(Traffic traffic) {
        return JsonObject.list(
                IntStream.range(0, traffic.size()).boxed().toList(),
                source -> IntStream.range(0, traffic.size())
                        .mapToDouble(target -> traffic.volume(source, target))
                        .toArray());
    }

    public static Traffic readTraffic(JsonValue matrix, Nodes nodes) {
        int size = nodes.size();
        List<double[]> rows = matrix.list(JsonValue::numbers);
        if (rows.size() != size || rows.stream().anyMatch(row -> row.length != size)) {
            throw matrix.mustBe(size + " rows of " + size + " numbers");
        }
        double[] volumes = new double[size * size];
        for (int source = 0; source < size; source++) {
            System.arraycopy(rows.get(source), 0, volumes, source * size, size);
        }
        return new Traffic(nodes, volumes);
    }

    /** Returns an object with {@code path} and {@code volume} for each route. */
    public static List<?> routes(List<Route> routes) {
        return JsonObject.list(
                routes,
                route -> new JsonObject().put("path", route.path().toArray()).put("volume", route.volume()));
    }

    public static List<Route> readRoutes(JsonValue routes) {
        return routes.list(each -> new Route(
                NodePath.of(each.get("path").integers()), each.get("volume").number()));
    }
}
