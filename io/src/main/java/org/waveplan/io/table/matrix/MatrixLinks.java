package org.waveplan.io.table.matrix;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.waveplan.api.format.Contents;
import org.waveplan.api.format.Need;
import org.waveplan.api.format.Source;
import org.waveplan.io.table.grid.Dimension;
import org.waveplan.model.BadInputException;

/** Turns the entries of a matrix into links: each 1 of a matrix of 0 and 1, or else each distance. */
final class MatrixLinks {
    /** Whole numbers up to this are more likely counts of fibres than km. */
    private static final int MAX_COUNT = 4;

    /** What is written for "no link" where a program wanted a number. */
    private static final Pattern NINES = Pattern.compile("9{4,}");

    private final Contents entries;
    private final Caption caption;
    private final Source source;

    /** Takes the entries above 0, as demands. */
    MatrixLinks(Contents entries, Caption caption, Source source) {
        this.entries = entries;
        this.caption = caption;
        this.source = source;
    }

    static boolean areWanted(Caption caption, Source source) {
        Optional<String> told = source.peek("table");
        return source.need() == Need.NETWORK
                || source.need() == Need.LINKS
                || (source.need() == Need.ANYTHING && told.equals(Optional.of("distances")))
                || (caption.saysDistances() && !told.equals(Optional.of("matrix")));
    }

    Contents read() {
        if (source.need() == Need.DEMANDS) {
            throw new BadInputException(
                    "its headings say that it holds distances, and demands are needed; if it is traffic, give --table matrix");
        }
        Contents.Builder contents = new Contents.Builder(source::note);
        if (entries.named()) {
            entries.nodes().names().forEach(contents::addNode);
        }
        contents.numberNodes(entries.nodes().size());
        if (all().allMatch(entry -> entries.volume(entry) == 1)) {
            source.note("the matrix holds only 0 and 1, so each 1 is read as a link");
            boolean directed = source.need() == Need.LINKS || !isTriangle(all().toArray());
            all().forEach(entry -> contents.addEdge(entries.source(entry), entries.target(entry), directed));
        } else {
            addDistances(contents);
        }
        return contents.build();
    }

    private IntStream all() {
        return IntStream.range(0, entries.demandCount());
    }

    private void addDistances(Contents.Builder contents) {
        double largest = all().mapToDouble(entries::volume).max().orElse(0);
        boolean nines = largest == (long) largest
                && NINES.matcher(Long.toString((long) largest)).matches();
        int[] links =
                all().filter(entry -> !nines || entries.volume(entry) < largest).toArray();
        boolean triangle = isTriangle(links);
        boolean symmetric = isSymmetric(links);
        if (source.peek("table").equals(Optional.of("distances"))) {
            source.option("table");
        } else if (!caption.saysDistances()) {
            requireLikeDistances(links, triangle, symmetric, largest);
        }
        double unit = caption.unit(Dimension.LENGTH);
        source.note("read as a matrix of distances" + (Double.isNaN(unit) ? " in km" : "")
                + ", with a link for each above 0" + (nines ? " other than " + (long) largest : ""));
        boolean oneEachWay = symmetric && source.peek("edges").equals(Optional.of("directed"));
        boolean directed = source.need() == Need.LINKS || oneEachWay || !(symmetric || triangle);
        for (int entry : links) {
            if (directed || triangle || entries.source(entry) <= entries.target(entry)) {
                contents.addEdge(
                        entries.source(entry),
                        entries.target(entry),
                        directed,
                        Dimension.convert(entries.volume(entry), unit),
                        "");
            }
        }
    }

    /** A map of fibres is the same both ways and has gaps. Anything else is more likely traffic in the wrong place. */
    private void requireLikeDistances(int[] links, boolean triangle, boolean symmetric, double largest) {
        long nodes = entries.nodes().size();
        boolean gaps = (triangle ? 2L : 1L) * links.length < nodes * (nodes - 1);
        boolean noneAlone = IntStream.of(links)
                        .flatMap(entry -> IntStream.of(entries.source(entry), entries.target(entry)))
                        .distinct()
                        .count()
                == nodes;
        if (!(symmetric || triangle)
                || !gaps
                || !noneAlone
                || largest <= MAX_COUNT
                || caption.saysTraffic()
                || source.need() == Need.LINKS) {
            throw new BadInputException("it holds demands but no links; give a network, such as an edge list or a graph"
                    + " file, or --table distances if each number is the length of a link");
        }
    }

    private boolean isTriangle(int[] links) {
        return IntStream.of(links).allMatch(entry -> entries.source(entry) <= entries.target(entry))
                || IntStream.of(links).allMatch(entry -> entries.source(entry) >= entries.target(entry));
    }

    private boolean isSymmetric(int[] links) {
        Comparator<Integer> byRow = Comparator.comparing(entries::source).thenComparing(entries::target);
        Comparator<Integer> byColumn = Comparator.comparing(entries::target).thenComparing(entries::source);
        List<Integer> across = IntStream.of(links).boxed().sorted(byRow).toList();
        List<Integer> down = IntStream.of(links).boxed().sorted(byColumn).toList();
        return IntStream.range(0, links.length).allMatch(index -> mirror(across.get(index), down.get(index)));
    }

    private boolean mirror(int one, int other) {
        return entries.source(one) == entries.target(other)
                && entries.target(one) == entries.source(other)
                && entries.volume(one) == entries.volume(other);
    }
}
