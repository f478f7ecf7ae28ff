package org.waveplan.search.topology;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waveplan.model.BadInputException;
import org.waveplan.model.topology.Topology;

/**
 * The regular graphs proposed for multihop networks, with N nodes of degree P. All are connected. The transceivers of a
 * family's self-loops are linked to each other instead, always in the same way.
 */
public enum RegularFamily {
    /** k columns of P^k nodes, each joined to the next by a perfect shuffle. */
    SHUFFLENET("ShuffleNet"),
    /** P^k nodes; node i links to iP + j modulo N. */
    DE_BRUIJN("de Bruijn graph"),
    /** A torus of one-way streets in alternating directions, with an even number of rows and of columns; P is 2. */
    MANHATTAN("Manhattan Street network"),
    /** A ShuffleNet with any number of columns of any height from P up, so that it exists for every N. */
    GEMNET("GEMNET"),
    /** The generalised Kautz graph, for every N: node i links to -iP - j - 1 modulo N. At degree 1 it is the ring. */
    KAUTZ("Kautz graph");

    private final String title;

    RegularFamily(String title) {
        this.title = title;
    }

    /** Returns the graphs of all families that have this size, each once. The degree is from 1 to {@code size - 1}. */
    public static List<Topology> all(int size, int degree) {
        return Arrays.stream(values())
                .flatMap(family -> family.shapes(size, degree))
                .distinct()
                .toList();
    }

    public boolean has(int size, int degree) {
        return degree < size && columnCounts(size, degree).findAny().isPresent();
    }

    /**
     * Returns the family's graph; of several shapes, the one with the fewest hops between all pairs.
     *
     * @throws BadInputException naming the nearest sizes, if the family lacks this one
     */
    public Topology graph(int size, int degree) {
        if (!has(size, degree)) {
            throw new BadInputException("there is no " + title + " with " + size + " nodes of degree " + degree + "; "
                    + nearest(size, degree) + "; GEMNET and Kautz graphs have every size");
        }
        return shapes(size, degree)
                .min(Comparator.comparingLong(RegularFamily::totalHops))
                .orElseThrow();
    }

    private String nearest(int size, int degree) {
        if (this == MANHATTAN && degree != 2) {
            return "its degree is always 2";
        }
        if (this == DE_BRUIJN && degree == 1) {
            return "its degree is at least 2";
        }
        List<Long> sizes = this == MANHATTAN
                ? List.of(size / 4 * 4L, size / 4 * 4L + 4)
                : List.of(sizeOfOrder(order(size, degree) - 1, degree), sizeOfOrder(order(size, degree), degree));
        List<String> possible = sizes.stream()
                .filter(nodes -> nodes > degree)
                .map(String::valueOf)
                .toList();
        return (possible.size() == 1 ? "the nearest size is " : "the nearest sizes are ")
                + String.join(" and ", possible);
    }

    /** Returns the least k from 2 up for which a ShuffleNet or a de Bruijn graph has at least so many nodes. */
    private int order(int size, int degree) {
        int order = 2;
        while (sizeOfOrder(order, degree) < size) {
            order++;
        }
        return order;
    }

    private long sizeOfOrder(int order, int degree) {
        return (long) Math.pow(degree, order) * (this == SHUFFLENET ? order : 1);
    }

    /** Returns the number of columns of each shape that the family has at this size. */
    private IntStream columnCounts(int size, int degree) {
        IntStream divisors = IntStream.rangeClosed(1, size).filter(columns -> size % columns == 0);
        return switch (this) {
            case SHUFFLENET -> IntStream.of(order(size, degree)).filter(order -> sizeOfOrder(order, degree) == size);
            case DE_BRUIJN ->
                degree > 1 && sizeOfOrder(order(size, degree), degree) == size ? IntStream.of(1) : IntStream.empty();
            case MANHATTAN ->
                divisors.filter(columns ->
                        degree == 2 && columns % 2 == 0 && size / columns % 2 == 0 && columns >= size / columns);
            case GEMNET -> divisors.filter(columns -> degree == 1 ? columns == size : size / columns >= degree);
            case KAUTZ -> IntStream.of(1);
        };
    }

    private Stream<Topology> shapes(int size, int degree) {
        return columnCounts(size, degree).mapToObj(columns -> wire(size, degree, heads(size, degree, columns)));
    }

    /** Returns where a node's j-th link leads. Nodes are numbered column by column. */
    private IntBinaryOperator heads(int size, int degree, int columns) {
        int rows = size / columns;
        return switch (this) {
            case SHUFFLENET, DE_BRUIJN, GEMNET ->
                (node, j) -> (node / rows + 1) % columns * rows + (node % rows * degree + j) % rows;
            case MANHATTAN ->
                (node, j) -> {
                    int column = node / rows;
                    int row = node % rows;
                    return j == 0
                            ? Math.floorMod(column + (row % 2 == 0 ? 1 : -1), columns) * rows + row
                            : column * rows + Math.floorMod(row + (column % 2 == 0 ? 1 : -1), rows);
                };
            case KAUTZ -> (node, j) -> Math.floorMod(degree == 1 ? node + 1 : -node * degree - j - 1, size);
        };
    }

    private static Topology wire(int size, int degree, IntBinaryOperator heads) {
        PartialTopology withoutLoops = new PartialTopology(size, degree);
        for (int link = 0; link < size * degree; link++) {
            withoutLoops.add(link / degree, heads.applyAsInt(link / degree, link % degree));
        }
        return withoutLoops.complete(new SplittableRandom(0));
    }

    private static long totalHops(Topology graph) {
        return IntStream.range(0, graph.size())
                .mapToLong(source -> Arrays.stream(graph.hopsFrom(source)).sum())
                .sum();
    }
}
