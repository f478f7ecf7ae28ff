package org.waveplan.itest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Input files for the tests. */
final class Samples {
    private Samples() {}

    /** Writes {@code trafficN.csv}, a matrix of whole volumes from 1 to 20. */
    static void traffic(Path directory, int size) throws IOException {
        SplittableRandom random = new SplittableRandom(size);
        String rows = IntStream.range(0, size)
                .mapToObj(row -> IntStream.range(0, size)
                        .mapToObj(column -> row == column ? "0" : Integer.toString(1 + random.nextInt(20)))
                        .collect(Collectors.joining(",")))
                .collect(Collectors.joining("\n"));
        Files.writeString(directory.resolve("traffic" + size + ".csv"), rows);
    }

    /** Writes {@code townsN.json}, a tree of towns with long names, scattered so that some lie close together. */
    static void towns(Path directory, int size) throws IOException {
        SplittableRandom random = new SplittableRandom(size);
        String nodes = IntStream.range(0, size)
                .mapToObj(node -> "{\"id\": %d, \"name\": \"Neustadt %d\", \"pos\": [%s, %s]}"
                        .formatted(node, node, random.nextDouble(6, 15), random.nextDouble(47, 55)))
                .collect(Collectors.joining(","));
        String edges = IntStream.range(1, size)
                .mapToObj(node -> "{\"source\": %d, \"target\": %d}".formatted(node / 2, node))
                .collect(Collectors.joining(","));
        Files.writeString(
                directory.resolve("towns" + size + ".json"),
                "{\"nodes\": [" + nodes + "], \"edges\": [" + edges + "]}");
    }

    /** Writes {@code ringN.csv}, the edge list of a ring. */
    static void ring(Path directory, int size) throws IOException {
        String edges = IntStream.range(0, size)
                .mapToObj(node -> "n" + node + ",n" + (node + 1) % size + "\n")
                .collect(Collectors.joining());
        Files.writeString(directory.resolve("ring" + size + ".csv"), "source,target\n" + edges);
    }
}
