package org.waveplan.console.input;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.waveplan.api.input.NodeNames;
import org.waveplan.model.Nodes;

/** Finds the nodes of a second file among those of the first. Anything but a match by name or id gets a note. */
final class NodeMatching {
    private static final Pattern NUMBERED = Pattern.compile("(\\D*+)(\\d{1,9})");
    private static final Pattern DEFAULT_PREFIX = Pattern.compile("(?i)node[ _-]?");

    /** Names that differ only in a number at their end, such as {@code 3} or {@code N3}. */
    private static final class Numbering {
        private final String prefix;
        private final int[] numbers;

        private Numbering(String prefix, int[] numbers) {
            this.prefix = prefix;
            this.numbers = numbers;
        }

        static Optional<Numbering> of(Nodes nodes) {
            int[] numbers = new int[nodes.size()];
            String prefix = "";
            for (int node = 0; node < numbers.length; node++) {
                Matcher name = NUMBERED.matcher(nodes.name(node));
                if (!name.matches() || (node > 0 && !name.group(1).equals(prefix))) {
                    return Optional.empty();
                }
                prefix = name.group(1);
                numbers[node] = Integer.parseInt(name.group(2));
            }
            return Optional.of(new Numbering(prefix, numbers));
        }

        /** Returns the nodes in numeric order. */
        int[] order() {
            return IntStream.range(0, numbers.length)
                    .boxed()
                    .sorted(Comparator.comparingInt(node -> numbers[node]))
                    .mapToInt(node -> node)
                    .toArray();
        }

        boolean countsFrom(int first) {
            return Arrays.equals(
                    Arrays.stream(numbers).sorted().toArray(),
                    IntStream.range(first, first + numbers.length).toArray());
        }

        /** Says whether these are the names that a tool gives when the user gives none, as Net2Plan's Node 0. */
        boolean isDefault() {
            return DEFAULT_PREFIX.matcher(prefix).matches() && (countsFrom(0) || countsFrom(1));
        }
    }

    private final InputFile file;
    private final Nodes own;
    private final Nodes other;

    private NodeMatching(InputFile file, Nodes other) {
        this.file = file;
        this.other = other;
        own = file.contents().nodes();
    }

    /**
     * Returns where each of a file's nodes stands among the other nodes.
     *
     * @param namesById the names of nodes that the other file also knows by an id
     */
    static int[] indexes(InputFile file, Nodes other, Map<String, String> namesById) {
        NodeMatching matching = new NodeMatching(file, other);
        return file.contents().named() ? matching.byName(namesById) : matching.byPosition();
    }

    private int[] byName(Map<String, String> namesById) {
        List<String> names = IntStream.range(0, own.size())
                .mapToObj(node -> nameInOther(node, namesById))
                .toList();
        long known =
                names.stream().filter(name -> other.indexOf(name).isPresent()).count();
        if (known < names.size() && own.size() == other.size()) {
            Optional<String> reason = reasonToGoByOrder(known > 0);
            if (reason.isPresent()) {
                file.note(reason.get());
                int[] ownOrder = order(own);
                int[] otherOrder = order(other);
                int[] indexes = new int[own.size()];
                IntStream.range(0, indexes.length).forEach(rank -> indexes[ownOrder[rank]] = otherOrder[rank]);
                return indexes;
            }
        }
        return NodeNames.resolve(other, names, file.name());
    }

    private String nameInOther(int node, Map<String, String> namesById) {
        String name = own.name(node);
        return file.contents().nodeIds(node).values().stream()
                .sorted()
                .filter(namesById::containsKey)
                .findFirst()
                .map(namesById::get)
                .orElseGet(() -> other.indexOf(name).isPresent() ? name : namesById.getOrDefault(name, name));
    }

    private Optional<String> reasonToGoByOrder(boolean someKnown) {
        Optional<Numbering> ours = Numbering.of(own);
        Optional<Numbering> theirs = Numbering.of(other);
        if (ours.isPresent()
                && theirs.isPresent()
                && ours.get().prefix.isEmpty()
                && theirs.get().prefix.isEmpty()) {
            for (int first = 0; first < 2; first++) {
                if (ours.get().countsFrom(first) && theirs.get().countsFrom(1 - first)) {
                    return Optional.of("its nodes are numbered from " + first + " and the other file's from "
                            + (1 - first) + ", so " + first + " is taken as " + (1 - first) + ", and so on");
                }
            }
        }
        // A list names its nodes as they come, so only a design's order can stand for names on the other side.
        boolean defaults = ours.filter(Numbering::isDefault).isPresent()
                || (theirs.filter(Numbering::isDefault).isPresent()
                        && file.format().equals("net2plan"));
        return defaults && !someKnown
                ? Optional.of("one of the two files has only default names, so nodes are matched by position: "
                        + own.name(order(own)[0]) + " is " + other.name(order(other)[0]) + ", and so on")
                : Optional.empty();
    }

    private int[] byPosition() {
        // A list of requests need not mention the last nodes, but a matrix of another size is another network's.
        boolean requests = file.format().equals("trf");
        if (requests
                && !mentionsNodeZero()
                && Numbering.of(other)
                        .filter(names -> names.prefix.isEmpty() && names.countsFrom(1))
                        .isPresent()
                && own.size() <= other.size() + 1) {
            file.note("it has no node 0, so its numbers are taken for the other file's, which count from 1");
            return own.names().stream()
                    .mapToInt(name -> other.indexOf(name).orElse(0))
                    .toArray();
        }
        if (own.size() > other.size() || (own.size() < other.size() && !requests)) {
            throw file.refusal("it has " + Wording.count(own.size(), "node") + " without names, and the other file has "
                    + other.size() + "; name the nodes, or give both files the same ones");
        }
        int[] indexes = Arrays.copyOf(order(other), own.size());
        List<String> names = Arrays.stream(indexes).mapToObj(other::name).toList();
        if (!names.equals(own.names())) {
            file.note("its nodes have no names, so they are taken in the other file's "
                    + (Numbering.of(other).isPresent() ? "numeric " : "") + "order: " + Wording.some(names));
        }
        return indexes;
    }

    private boolean mentionsNodeZero() {
        return IntStream.range(0, file.contents().demandCount())
                .anyMatch(demand ->
                        file.contents().source(demand) == 0 || file.contents().target(demand) == 0);
    }

    private static int[] order(Nodes nodes) {
        return Numbering.of(nodes)
                .map(Numbering::order)
                .orElseGet(() -> IntStream.range(0, nodes.size()).toArray());
    }
}
