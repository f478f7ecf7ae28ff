package org.waveplan.api.input;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.waveplan.model.BadInputException;
import org.waveplan.model.Nodes;

/** Finds nodes by name. Only an exact name matches, so a slip never becomes another node. */
public final class NodeNames {
    /** Suggestions take a comparison of each unknown name with each node; this many keep the refusal quick. */
    private static final long MAX_COMPARISONS = 1_000_000;

    private static final int COMPARED_LENGTH = 32;

    private NodeNames() {}

    /**
     * Returns the index of each name.
     *
     * @param origin the file or option that the names come from
     * @throws BadInputException listing every unknown name with the nearest known one
     */
    public static int[] resolve(Nodes nodes, List<String> names, String origin) {
        int[] indexes = new int[names.size()];
        List<String> unknown = new ArrayList<>();
        for (int position = 0; position < indexes.length; position++) {
            String name = names.get(position);
            indexes[position] = nodes.indexOf(name)
                    .orElseGet(() -> nodes.indexOf(Normalizer.normalize(name.strip(), Normalizer.Form.NFC))
                            .orElse(-1));
            if (indexes[position] < 0) {
                unknown.add(name);
            }
        }
        if (!unknown.isEmpty()) {
            throw new BadInputException(origin + ": " + describe(unknown, nodes));
        }
        return indexes;
    }

    private static String describe(List<String> unknown, Nodes nodes) {
        List<String> known = nodes.names().stream().map(NodeNames::comparable).toList();
        StringBuilder message = new StringBuilder(count(unknown.size(), "name") + " not among the "
                + count(nodes.size(), "node") + "; correct the spelling or add the node:");
        long comparisons = 0;
        for (String name : unknown) {
            message.append("\n  '").append(name).append('\'');
            comparisons += known.size();
            if (!known.isEmpty() && comparisons <= MAX_COMPARISONS) {
                message.append(" (nearest: '" + nodes.name(nearest(comparable(name), known)) + "')");
            }
        }
        return message.toString();
    }

    private static int nearest(String name, List<String> known) {
        int nearest = 0;
        double least = Double.MAX_VALUE;
        for (int node = 0; node < known.size(); node++) {
            String other = known.get(node);
            double distance = edits(name, other);
            // "Seattle" is nearer to "Seattle (WA)" than the count of edits says.
            if (Math.min(name.length(), other.length()) > 2 && (other.contains(name) || name.contains(other))) {
                distance = distance / (distance + 1);
            }
            if (distance < least) {
                least = distance;
                nearest = node;
            }
        }
        return nearest;
    }

    /** Levenshtein's distance. Commons Text's would put it and Commons Lang on the class path of every plug-in. */
    private static int edits(String one, String other) {
        int[] row = IntStream.rangeClosed(0, other.length()).toArray();
        for (int i = 0; i < one.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 0; j < other.length(); j++) {
                int replaced = diagonal + (one.charAt(i) == other.charAt(j) ? 0 : 1);
                diagonal = row[j + 1];
                row[j + 1] = Math.min(replaced, 1 + Math.min(row[j], diagonal));
            }
        }
        return row[other.length()];
    }

    private static String count(int count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }

    private static String comparable(String name) {
        return name.substring(0, Math.min(name.length(), COMPARED_LENGTH)).toLowerCase(Locale.ROOT);
    }
}
