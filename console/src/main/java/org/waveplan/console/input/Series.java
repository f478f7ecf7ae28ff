package org.waveplan.console.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.waveplan.model.BadInputException;
import org.waveplan.model.Nodes;
import org.waveplan.model.Position;

/** Several traffic matrices, in one file or in many. */
final class Series {
    private static final long MAX_ENTRIES = 100_000_000;

    private Series() {}

    /** Each matrix takes room for every pair of nodes, however few demands it has. */
    static void requireWithinLimit(List<InputFile> files, Nodes nodes) {
        long count = files.stream()
                .mapToLong(file -> Math.max(1, file.contents().matrixLabels().size()))
                .sum();
        if (count > 1 && count * nodes.size() * nodes.size() > MAX_ENTRIES) {
            throw new BadInputException(
                    count + " matrices of " + Wording.count(nodes.size(), "node") + " are above the limit of "
                            + Wording.count(MAX_ENTRIES, "cell") + " in all; give fewer, such as the busy hours");
        }
    }

    /** Returns the index of the matrix that {@code --matrix} names, by its label or else by its number from 1. */
    static int chosen(InputFile file, Optional<String> told) {
        List<String> labels = file.contents().matrixLabels();
        String choice = "its number, 1 to " + labels.size() + ", or its label: " + Wording.some(labels);
        if (told.isEmpty()) {
            if (labels.size() > 1) {
                throw file.refusal(
                        "it is a series of " + labels.size() + " matrices; pick one with --matrix and " + choice);
            }
            return 0;
        }
        String name = told.get();
        int index = labels.indexOf(name);
        if (index < 0 && name.matches("\\d{1,9}")) {
            index = Integer.parseInt(name) - 1;
        }
        if (index < 0 || index >= labels.size()) {
            throw file.refusal("it has no matrix '" + name + "'; give --matrix " + choice);
        }
        return index;
    }

    /** Returns the nodes of all the files. A demand list may lack a node that is idle at its hour. */
    static Nodes nodesOf(List<InputFile> files) {
        List<InputFile> named =
                files.stream().filter(file -> file.contents().named()).toList();
        if (named.size() < 2) {
            return (named.isEmpty() ? files : named).get(0).contents().nodes();
        }
        Nodes first = named.get(0).contents().nodes();
        Set<String> names = new LinkedHashSet<>(first.names());
        for (InputFile file : named) {
            List<String> own = file.contents().nodes().names();
            List<String> added =
                    own.stream().filter(name -> !names.contains(name)).toList();
            if (added.size() == own.size()) {
                throw file.refusal("it shares no node with " + named.get(0).name() + ", which has "
                        + Wording.some(first.names()) + "; give matrices of one network, with the same names");
            }
            if (names.addAll(added)) {
                file.note("it adds " + Wording.count(added.size(), "node") + " to those of the files before it: "
                        + Wording.some(added) + "; if one is a known node, spell it alike");
            }
        }
        Map<String, Position> positions = new HashMap<>(first.positions());
        Nodes nodes = Nodes.named(new ArrayList<>(names));
        return first.geographic() ? nodes.atDegrees(positions) : nodes.at(positions);
    }
}
