package org.waveplan.console.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.waveplan.api.format.Contents;
import org.waveplan.api.format.Edge;
import org.waveplan.api.format.Need;

/**
 * The one rule for whether an edge of a file, in any format, is one fibre or one each way. {@code --edges} decides, and
 * otherwise the file. If that leaves it open, an edge is a fibre each way, unless the file lists its links both ways.
 */
final class Directions {
    private Directions() {}

    static Contents settle(InputFile file, Need need, Optional<String> told) {
        Contents contents = told.map(edges -> file.contents().withDirection(edges.equals("directed")))
                .orElse(file.contents());
        List<Edge> edges = new ArrayList<>(contents.edges());
        edges.removeIf(edge -> edge.from() == edge.to());
        List<Edge> single = withoutReverse(edges, contents.nodes().size());
        int paired = edges.size() - single.size();
        if (paired > 0 && single.isEmpty() && told.equals(Optional.of("undirected"))) {
            file.note("every link is listed in both directions, so --edges undirected gives two fibres each way");
        }
        if (!contents.directionOpen()) {
            if (paired == 0
                    && !edges.isEmpty()
                    && told.isEmpty()
                    && need != Need.LINKS
                    && edges.stream().allMatch(Edge::directed)) {
                file.note(
                        "its links are directed, and no fibre has a reverse; if each link is a fibre each way, give --edges undirected");
            }
            return contents;
        }
        if (paired == 0) {
            return contents;
        }
        if (single.isEmpty()) {
            file.note(
                    "every link is listed in both directions, so each is one fibre; if it is a fibre each way, give --edges undirected");
            return contents.withDirection(true);
        }
        if (paired > single.size()) {
            List<String> names = single.stream()
                    .map(edge -> contents.nodes().describe(edge.from(), edge.to()))
                    .toList();
            throw file.refusal(
                    "its links are listed in both directions, but there is no reverse of " + Wording.some(names)
                            + "; add what is missing, or say with --edges directed that each is one fibre, or with --edges"
                            + " undirected that each is a fibre each way");
        }
        file.note(
                "a link is a fibre each way, so those listed in both directions are parallel; if each is one fibre, give --edges directed");
        return contents;
    }

    /** Returns the edges that are left when each is paired off with one that is written the other way round. */
    private static List<Edge> withoutReverse(List<Edge> edges, long nodes) {
        long[] reverses = new long[edges.size()];
        Arrays.setAll(
                reverses,
                index -> 2 * (edges.get(index).to() * nodes + edges.get(index).from()));
        Arrays.sort(reverses);
        int[] taken = new int[reverses.length];
        List<Edge> single = new ArrayList<>();
        for (Edge edge : edges) {
            // Keys are even, so a search for the odd number before one ends at the first of its equals.
            long key = 2 * (edge.from() * nodes + edge.to());
            int first = -Arrays.binarySearch(reverses, key - 1) - 1;
            int next = first < reverses.length ? first + taken[first] : first;
            if (next < reverses.length && reverses[next] == key) {
                taken[first]++;
            } else {
                single.add(edge);
            }
        }
        return single;
    }
}
