package org.waveplan.result;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.waveplan.model.Demand;
import org.waveplan.model.Lightpath;
import org.waveplan.model.Link;
import org.waveplan.model.Network;
import org.waveplan.model.NodePath;
import org.waveplan.model.Nodes;
import org.waveplan.model.Position;
import org.waveplan.model.Traffic;

/** The members that several problems share, each written and read side by side. */
final class CommonParts {
    private CommonParts() {}

    static void writeNodes(String key, Nodes nodes, JsonOutput out) throws IOException {
        out.key(key).list(nodes.names(), out::text);
        Map<String, Position> positions = nodes.positions();
        if (!positions.isEmpty()) {
            out.key("positions").list(nodes.names(), name -> {
                Position position = positions.get(name);
                if (position == null) {
                    out.nothing();
                } else {
                    out.numbers(position.x(), position.y());
                }
            });
        }
    }

    static Nodes readNodes(String key, JsonValue owner) {
        List<String> names = owner.get(key).list(JsonValue::text);
        List<Optional<Position>> positions =
                owner.get("positions").listOrEmpty(each -> each.optional(CommonParts::readPosition));
        if (!positions.isEmpty() && positions.size() != names.size()) {
            throw owner.get("positions").mustBe("as long as " + key);
        }
        Map<String, Position> byName = new HashMap<>();
        IntStream.range(0, positions.size())
                .forEach(node -> positions.get(node).ifPresent(position -> byName.put(names.get(node), position)));
        return Nodes.named(names).at(byName);
    }

    private static Position readPosition(JsonValue position) {
        List<Double> coordinates = position.list(JsonValue::number);
        if (coordinates.size() != 2) {
            throw position.mustBe("a pair");
        }
        return new Position(coordinates.get(0), coordinates.get(1));
    }

    static void writeNetwork(Network network, JsonOutput out) throws IOException {
        writeNodes("nodes", network.nodes(), out);
        writeLinks("links", network.links(), out);
    }

    static Network readNetwork(JsonValue owner) {
        return new Network(readNodes("nodes", owner), owner.get("links").pairs(Link::new));
    }

    static void writeLinks(String key, List<Link> links, JsonOutput out) throws IOException {
        out.key(key).pairs(links, Link::from, Link::to);
    }

    static void writeDemands(List<Demand> demands, JsonOutput out) throws IOException {
        out.key("demands").pairs(demands, Demand::source, Demand::target);
    }

    static void writeTraffic(Traffic traffic, JsonOutput out) throws IOException {
        double[] row = new double[traffic.size()];
        out.key("traffic").list(IntStream.range(0, row.length).boxed().toList(), source -> {
            for (int target = 0; target < row.length; target++) {
                row[target] = traffic.volume(source, target);
            }
            out.numbers(row);
        });
    }

    static Traffic readTraffic(Nodes nodes, JsonValue instance) {
        int size = nodes.size();
        List<double[]> rows = instance.get("traffic").list(JsonValue::numbers);
        if (rows.size() != size || rows.stream().anyMatch(row -> row.length != size)) {
            throw instance.get("traffic").mustBe(size + " rows of " + size + " numbers");
        }
        double[] volumes = new double[size * size];
        for (int source = 0; source < size; source++) {
            System.arraycopy(rows.get(source), 0, volumes, source * size, size);
        }
        return new Traffic(nodes, volumes);
    }

    static void writeLightpaths(List<Lightpath> lightpaths, JsonOutput out) throws IOException {
        out.key("lightpaths").objects(lightpaths, lightpath -> {
            out.key("path").integers(lightpath.path().toArray());
            out.key("wavelength").integer(lightpath.wavelength());
        });
    }

    static List<Lightpath> readLightpaths(JsonValue solution) {
        return solution.get("lightpaths")
                .list(each -> new Lightpath(
                        NodePath.of(each.get("path").integers()),
                        each.get("wavelength").integer()));
    }
}
