package org.waveplan.console.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.waveplan.api.format.Contents;
import org.waveplan.console.export.ExportData;
import org.waveplan.console.export.Target;
import org.waveplan.model.Position;

/** Whatever inspect writes, it reads back as it was. */
class RoundTripTest {
    private static final List<String> AWKWARD = List.of(
            "Oslo",
            "São Paulo",
            "水戸市",
            "a,b",
            "a;b",
            "a|b",
            "say \"hi\"",
            "O'Hare",
            "<b>&amp;",
            "back\\slash",
            "end\\",
            "=1+1",
            "-x",
            "+31",
            "@home",
            "'=quoted",
            "# hash",
            "7",
            "07",
            "1.5",
            "x -- y",
            "{a}",
            "[b]",
            "graph",
            "😀");

    @Property(tries = 60, seed = "11")
    void graphFormatsKeepNodesAndEdges(@ForAll Random random) throws IOException {
        Contents original = network(random);
        for (Target target : List.of(Target.GRAPHML, Target.DOT, Target.JSON)) {
            Contents copy = reread(write(original, target, "links"));
            assertThat(copy.nodes()).isEqualTo(original.nodes());
            assertThat(copy.nodes().geographic()).isEqualTo(original.nodes().geographic());
            assertThat(edges(copy)).isEqualTo(edges(original));
            assertThat(lengths(copy)).isEqualTo(lengths(original));
        }
    }

    @Property(tries = 100, seed = "12")
    void aListOfLinksKeepsThemByName(@ForAll Random random) throws IOException {
        Contents original = network(random);
        assertThat(edges(reread(write(original, Target.CSV, "links")))).isEqualTo(edges(original));
    }

    @Property(tries = 100, seed = "13")
    void trafficIsKeptExactly(@ForAll Random random) throws IOException {
        Contents original = network(random);
        Contents matrix = reread(write(original, Target.CSV, "matrix"));
        assertThat(matrix.nodes().names()).isEqualTo(original.nodes().names());
        assertThat(traffic(matrix)).isEqualTo(traffic(original));
        assertThat(traffic(reread(write(original, Target.CSV, "demands")))).isEqualTo(traffic(original));
        assertThat(traffic(reread(write(original, Target.JSON, "links")))).isEqualTo(traffic(original));
    }

    @Property(tries = 30, seed = "14")
    void aListOfNodesKeepsTheirPositions(@ForAll Random random) throws IOException {
        Contents original = network(random);
        assertThat(reread(write(original, Target.CSV, "nodes")).nodes()).isEqualTo(original.nodes());
    }

    @Example
    void formulasStayText() throws IOException {
        Contents.Builder contents = new Contents.Builder(note -> {});
        contents.addEdge(contents.addNode("=SUM(A1)"), contents.addNode("x;@y"), false);
        assertThat(new String(write(contents.build(), Target.CSV, "links"), UTF_8))
                .isEqualTo("source,target,directed\n'=SUM(A1),\"x;@y\",no\n");
    }

    /** Has parallel edges, self-loops, repeated labels and repeated demands. */
    private static Contents network(Random random) {
        Contents.Builder contents = new Contents.Builder(note -> {});
        int size = 2 + random.nextInt(7);
        boolean directed = random.nextBoolean();
        BiConsumer<Integer, Position> put = random.nextBoolean() ? contents::locate : contents::place;
        for (int node = 0; node < size; node++) {
            contents.addNode(AWKWARD.get(random.nextInt(AWKWARD.size())));
            put.accept(node, new Position(random.nextDouble(-180, 180), random.nextDouble(-90, 90)));
        }
        for (int left = 1 + random.nextInt(12); left > 0; left--) {
            int from = random.nextInt(size);
            int to = random.nextInt(size);
            double km = random.nextInt(4) == 0 ? Double.NaN : random.nextDouble(3000);
            contents.addEdge(from, to, directed, km, "");
            double volume = random.nextBoolean() ? 1 + random.nextInt(5000) : Math.exp(random.nextDouble(-30, 30));
            contents.addDemand(from, (from + 1 + random.nextInt(size - 1)) % size, volume);
        }
        return contents.build();
    }

    private static byte[] write(Contents contents, Target target, String part) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ExportData export =
                new ExportData(contents, Optional.of(part).filter(unused -> target == Target.CSV), note -> {});
        export.addLengths(lengths(contents));
        target.write(export, out);
        return out.toByteArray();
    }

    private static Contents reread(byte[] bytes) throws IOException {
        Path file = Files.write(Files.createTempFile("round-trip", ".any"), bytes);
        try {
            return BuiltInFormats.inputs(note -> {}).anything(file).contents();
        } catch (RuntimeException e) {
            throw new AssertionError(new String(bytes, UTF_8), e);
        } finally {
            Files.delete(file);
        }
    }

    private static double[] lengths(Contents contents) {
        return IntStream.range(0, contents.edges().size())
                .mapToDouble(edge -> contents.length(edge).orElse(Double.NaN))
                .toArray();
    }

    private static List<String> edges(Contents contents) {
        return contents.edges().stream()
                .map(edge -> {
                    String forward = contents.nodes().describe(edge.from(), edge.to());
                    String back = contents.nodes().describe(edge.to(), edge.from());
                    return (edge.directed() || forward.compareTo(back) < 0 ? forward : back) + " " + edge.directed();
                })
                .toList();
    }

    private static Map<String, Double> traffic(Contents contents) {
        Map<String, Double> traffic = new TreeMap<>();
        for (int demand = 0; demand < contents.demandCount(); demand++) {
            traffic.merge(
                    contents.nodes().describe(contents.source(demand), contents.target(demand)),
                    contents.volume(demand),
                    Double::sum);
        }
        return traffic;
    }
}
