package org.waveplan.io.syntax;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.waveplan.api.format.Contents;
import org.waveplan.api.format.Source;
import org.waveplan.model.BadInputException;
import org.waveplan.model.Position;

/** An optical network of ROADMs and the fibres, amplifiers and splices in line between them, as GNPy describes it. */
public final class LineSystem {
    private record Connection(String from, String to, boolean directed, double km) {
        String otherEnd(String end) {
            return from.equals(end) ? to : from;
        }
    }

    /** The in-line elements of one link, and its length so far. */
    private final class Chain {
        private static final double MICROMETRES_PER_KM = 1e9;

        final List<String> elements = new ArrayList<>();
        double km;

        Chain(double km) {
            this.km = km;
        }

        /** Without the error of summing, which could put a route of exactly a mode's reach beyond it. */
        double km() {
            return Math.rint(km * MICROMETRES_PER_KM) / MICROMETRES_PER_KM;
        }

        String firstSpan() {
            return elements.stream().filter(spans::containsKey).findFirst().orElse("");
        }
    }

    private final Source source;
    private final References references;
    private final Set<String> elements = new LinkedHashSet<>();
    private final Set<String> inline = new LinkedHashSet<>();
    private final Map<String, Double> spans = new HashMap<>();
    private final List<Connection> connections = new ArrayList<>();
    private final Map<String, List<Integer>> exits = new HashMap<>();
    private final BitSet followed = new BitSet();

    public LineSystem(Source source) {
        this.source = source;
        references = new References(source);
    }

    /** Adds a ROADM or a terminal, with its position in degrees. */
    public void addNode(String id, String name, Optional<Position> position) {
        declare(id);
        references.node(reference(id), name, position.map(known -> new Place(known, Place.Unit.DEGREES)));
    }

    /** Gives a node that was added GNPy's name for its {@code roadm} or {@code transceiver}. */
    public void identify(String id, String kind, String uid) {
        references.identify(reference(id), kind, uid);
    }

    /** Adds an in-line fibre of this many km, NaN if unknown. The first of a chain gives the link its id. */
    public void addSpan(String id, double km) {
        addInline(id);
        spans.put(id, km);
    }

    /** Adds an element that light merely passes through. */
    public void addInline(String id) {
        declare(id);
        inline.add(id);
    }

    private void declare(String id) {
        if (!elements.add(id)) {
            throw new BadInputException("two elements are called " + Words.quote(id) + "; give each its own name");
        }
    }

    public void connect(String from, String to, boolean directed) {
        connect(from, to, directed, Double.NaN);
    }

    /** Joins two elements over this many km, NaN if unknown. */
    public void connect(String from, String to, boolean directed, double km) {
        for (String end : directed ? List.of(from) : List.of(from, to)) {
            exits.computeIfAbsent(end, id -> new ArrayList<>(2)).add(connections.size());
        }
        connections.add(new Connection(from, to, directed, km));
    }

    /** Returns the network in which each chain of in-line elements from node to node is one link. */
    public Contents collapse() {
        requireKnownEnds();
        Set<String> unused = new LinkedHashSet<>(inline);
        for (int index = 0; index < connections.size(); index++) {
            Connection first = connections.get(index);
            String start = first.directed() || !inline.contains(first.from()) ? first.from() : first.to();
            if (!followed.get(index) && !inline.contains(start)) {
                followed.set(index);
                Chain chain = new Chain(first.km());
                follow(first.otherEnd(start), chain).ifPresent(end -> {
                    references.edge(reference(start), reference(end), first.directed(), chain.km(), chain.firstSpan());
                    chain.elements.forEach(unused::remove);
                });
            }
        }
        if (unused.size() < inline.size()) {
            source.note("collapsed " + Words.count(inline.size() - unused.size(), "in-line element")
                    + " (fibres, amplifiers, splices) into links between ROADMs");
        }
        if (!unused.isEmpty()) {
            source.note("left out " + Words.count(unused.size(), "element") + " on no chain from ROADM to ROADM: "
                    + Words.some(unused.stream().map(Words::quote).toList()));
        }
        return references.build();
    }

    /** Returns the node at which a chain ends, if it does, and collects the elements on the way. */
    private Optional<String> follow(String first, Chain chain) {
        String element = first;
        while (inline.contains(element)) {
            chain.elements.add(element);
            chain.km += spans.getOrDefault(element, 0.0);
            List<Integer> onward = exits.getOrDefault(element, List.of()).stream()
                    .filter(exit -> !followed.get(exit))
                    .toList();
            if (onward.isEmpty()) {
                return Optional.empty();
            }
            if (onward.size() > 1) {
                throw new BadInputException(Words.quote(element) + " leads to " + onward.size()
                        + " elements, which only a ROADM can; correct its connections");
            }
            followed.set(onward.get(0));
            chain.km += connections.get(onward.get(0)).km();
            element = connections.get(onward.get(0)).otherEnd(element);
        }
        return Optional.of(element);
    }

    private void requireKnownEnds() {
        Set<String> unknown = new LinkedHashSet<>();
        connections.forEach(connection -> unknown.addAll(List.of(connection.from(), connection.to())));
        unknown.removeAll(elements);
        if (!unknown.isEmpty()) {
            throw new BadInputException(
                    "connections refer to elements that the file does not declare; correct or add these:"
                            + Words.strays("unknown", unknown, elements));
        }
    }

    private static Tree reference(String id) {
        return Tree.leaf("id", id, 0);
    }
}
