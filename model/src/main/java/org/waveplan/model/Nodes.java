package org.waveplan.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** The nodes of an instance in the input's order: distinct names, and positions where they are known. Immutable. */
public final class Nodes {
    private final List<String> names;
    private final Map<String, Position> positions;
    private final boolean geographic;
    private final Map<String, Integer> indexes = new HashMap<>();

    private Nodes(List<String> names, Map<String, Position> positions, boolean geographic) {
        this.geographic = geographic;
        this.names = List.copyOf(names);
        for (String name : this.names) {
            if (indexes.putIfAbsent(name, indexes.size()) != null) {
                throw new BadInputException("two nodes are named '" + name + "'; give each node its own name");
            }
        }
        this.positions = new HashMap<>(positions);
        this.positions.keySet().retainAll(indexes.keySet());
    }

    /** Returns nodes with these names, which must be distinct. */
    public static Nodes named(List<String> names) {
        return new Nodes(names, Map.of(), false);
    }

    /** Returns nodes named 0, 1, 2 and so on. */
    public static Nodes numbered(int count) {
        return named(IntStream.range(0, count).mapToObj(Integer::toString).toList());
    }

    /** Returns the same nodes at these positions, by name. Names that are no node are ignored. */
    public Nodes at(Map<String, Position> positions) {
        return new Nodes(names, positions, false);
    }

    /** Returns the same nodes at these longitudes (x) and latitudes (y) in degrees, by name. */
    public Nodes atDegrees(Map<String, Position> positions) {
        return new Nodes(names, positions, true);
    }

    /** Says whether the positions are known to be degrees, and not only a drawing. It plays no part in equality. */
    public boolean geographic() {
        return geographic && !positions.isEmpty();
    }

    public int size() {
        return names.size();
    }

    public String name(int node) {
        return names.get(node);
    }

    public List<String> names() {
        return names;
    }

    /** Returns the index of the node with exactly this name. */
    public OptionalInt indexOf(String name) {
        Integer index = indexes.get(name);
        return index == null ? OptionalInt.empty() : OptionalInt.of(index);
    }

    public Optional<Position> position(int node) {
        return Optional.ofNullable(positions.get(name(node)));
    }

    /** Returns the known positions by name. */
    public Map<String, Position> positions() {
        return Map.copyOf(positions);
    }

    /** Names a link or a demand for a message, as in {@code Boulder -> Ithaca}. */
    public String describe(int from, int to) {
        return name(from) + " -> " + name(to);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Nodes nodes && names.equals(nodes.names) && positions.equals(nodes.positions);
    }

    @Override
    public int hashCode() {
        return names.hashCode();
    }

    @Override
    public String toString() {
        return names.toString();
    }
}
