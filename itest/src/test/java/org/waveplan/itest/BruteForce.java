package org.waveplan.itest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.waveplan.model.Link;
import org.waveplan.model.Network;
import org.waveplan.model.Nodes;
import org.waveplan.model.Traffic;
import org.waveplan.model.converters.ConverterProblem;
import org.waveplan.model.converters.Placement;

/** Optima by trying every design. */
final class BruteForce {
    private BruteForce() {}

    /** Routes every topology of degree 2 by the LP. Below six nodes all of them are connected. */
    static double congestion(LiveShell shell, Path directory, String traffic, int size) throws IOException {
        List<List<Link>> topologies = new ArrayList<>();
        extend(new ArrayList<>(), size, topologies);
        double best = Double.POSITIVE_INFINITY;
        for (List<Link> links : topologies) {
            String edges = links.stream()
                    .map(link -> link.from() + "," + link.to() + "\n")
                    .collect(Collectors.joining());
            Files.writeString(directory.resolve("links.csv"), "source,target\n" + edges);
            String summary = shell.ok("route " + traffic + " --links links.csv --evaluator lp");
            best = Math.min(best, Double.parseDouble(summary.split("\\s+", -1)[1]));
        }
        return best;
    }

    static double blocking(int ringSize, int count, int wavelengths, double load) {
        List<Link> links = IntStream.range(0, ringSize)
                .mapToObj(node -> new Link(node, (node + 1) % ringSize))
                .flatMap(link -> List.of(link, link.reversed()).stream())
                .toList();
        Nodes nodes = Nodes.numbered(ringSize);
        ConverterProblem problem =
                new ConverterProblem(new Network(nodes, links), Traffic.uniform(nodes, load), wavelengths, count);
        return IntStream.range(0, 1 << ringSize)
                .filter(sites -> Integer.bitCount(sites) == count)
                .mapToObj(sites ->
                        Placement.of(BitSet.valueOf(new long[] {sites}).stream().toArray()))
                .mapToDouble(problem::objective)
                .min()
                .orElseThrow();
    }

    private static void extend(List<Link> links, int size, List<List<Link>> found) {
        int from = links.size() / 2;
        if (from == size) {
            found.add(List.copyOf(links));
            return;
        }
        int lowest = links.size() % 2 == 0 ? 0 : links.get(links.size() - 1).to() + 1;
        for (int to = lowest; to < size; to++) {
            int head = to;
            if (to != from && links.stream().filter(link -> link.to() == head).count() < 2) {
                links.add(new Link(from, to));
                extend(links, size, found);
                links.remove(links.size() - 1);
            }
        }
    }
}
