package org.waveplan.io.syntax;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.waveplan.api.format.Contents;
import org.waveplan.api.format.Source;

/** Builds contents for a file that declares its nodes and then refers to them by id. All unknown ids fail together. */
public final class References {
    private final Source source;
    private final Contents.Builder contents;
    private final Map<String, Integer> nodes = new LinkedHashMap<>();
    private final Map<String, Tree> unknown = new LinkedHashMap<>();
    private final List<String> unplaced = new ArrayList<>();
    private final Map<Integer, Place> places = new LinkedHashMap<>();
    private final Lengths lengths;
    private boolean anyDirected;

    public References(Source source) {
        this.source = source;
        contents = new Contents.Builder(source::note);
        lengths = new Lengths(source);
    }

    /** Declares a node, which is named by its id if the label is empty. */
    public void node(Tree id, String label, Optional<Place> place) {
        if (nodes.containsKey(key(id))) {
            throw id.refusal("two nodes have the id " + Words.quote(id.text()) + "; give each its own");
        }
        String name = label.isBlank() ? key(id) : label;
        int node = contents.addNode(name);
        nodes.put(key(id), node);
        place.ifPresentOrElse(known -> places.put(node, known), () -> unplaced.add(Words.quote(name)));
    }

    /** Gives a declared node another name, of a kind such as {@code transceiver}. */
    public void identify(Tree id, String kind, String name) {
        contents.identify(find(id), kind, name);
    }

    /** Adds an edge with the length and the id that its attributes give. */
    public void edge(Tree from, Tree to, boolean directed, Tree attributes) {
        edge(from, to, directed, lengths.of(attributes), attributes.firstText("id"));
    }

    void edge(Tree from, Tree to, boolean directed, double km, String id) {
        anyDirected |= directed;
        int one = find(from);
        int other = find(to);
        if (unknown.isEmpty()) {
            contents.addEdge(one, other, directed, km, id);
        }
    }

    public void demand(Tree from, Tree to, Tree volume) {
        int one = find(from);
        int other = find(to);
        if (unknown.isEmpty()) {
            contents.addDemand(one, other, volume.volume());
        }
    }

    /** Takes the name that the file gives to the unit of its volumes. */
    public void volumeUnit(String name) {
        BitRates.gigabits(name).ifPresent(contents::volumeUnit);
    }

    private int find(Tree id) {
        Integer node = nodes.get(key(id));
        if (node == null) {
            unknown.putIfAbsent(id.text(), id);
            return -1;
        }
        return node;
    }

    /** Tools that know only one kind of number write the id 12 as 12.0. */
    private static String key(Tree id) {
        String text = id.text();
        if (text.length() < 24 && (text.endsWith(".0") || text.contains("+0")) && id.isNumber()) {
            double number = Double.parseDouble(text);
            return number == (int) number ? Integer.toString((int) number) : text;
        }
        return Words.normalize(text, Normalizer.Form.NFC);
    }

    public Contents build() {
        if (!unknown.isEmpty()) {
            throw unknown.values()
                    .iterator()
                    .next()
                    .refusal(
                            "links or demands refer to nodes that the file does not" + " declare; correct or add these:"
                                    + Words.strays("unknown node", unknown.keySet(), nodes.keySet()));
        }
        if (!unplaced.isEmpty() && unplaced.size() < nodes.size()) {
            source.note("no coordinates for " + Words.count(unplaced.size(), "node") + ": " + Words.some(unplaced));
        }
        boolean degrees = Place.areDegrees(places.values());
        places.forEach((node, place) -> {
            if (degrees) {
                contents.locate(node, place.position());
            } else {
                contents.place(node, place.position());
            }
        });
        lengths.note();
        if (!anyDirected) {
            contents.leaveDirectionOpen();
        }
        return contents.build();
    }
}
