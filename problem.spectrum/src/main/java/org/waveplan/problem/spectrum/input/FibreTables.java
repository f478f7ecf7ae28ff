package org.waveplan.problem.spectrum.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.waveplan.api.input.Inputs;
import org.waveplan.api.input.Table;
import org.waveplan.model.FibreMap;
import org.waveplan.model.Link;
import org.waveplan.model.Nodes;
import org.waveplan.model.spectrum.Block;
import org.waveplan.model.spectrum.RiskGroup;
import org.waveplan.model.spectrum.SpectrumProblem;

/**
 * Reads the tables whose rows name a fibre by its ends. A row stands for all parallel fibres, unless its column
 * {@code fibre} counts one from 1.
 */
public record FibreTables(Inputs inputs, FibreMap map, Consumer<String> notes) {
    private static final String WHICH = "fibre";

    public List<Block> occupied(Path file) {
        Table table = inputs.table(file, List.of("source", "target", "first", "count"), List.of(WHICH));
        List<Block> blocks = new ArrayList<>();
        for (int row = 0; row < table.size(); row++) {
            int first = table.count(row, "first");
            int count = table.count(row, "count");
            if (count > SpectrumProblem.MOST_SLOTS - first) {
                throw table.refusal(
                        row,
                        "count",
                        "the block ends above slot " + SpectrumProblem.MOST_SLOTS
                                + "; give slots of 12.5 GHz, counted from 0");
            }
            for (int link : links(file, table, row, false)) {
                blocks.add(new Block(link, first, count));
            }
        }
        return blocks;
    }

    public List<RiskGroup> risks(Path file) {
        Table table = inputs.table(file, List.of("risk", "source", "target"), List.of(WHICH));
        Map<String, Set<Integer>> groups = new LinkedHashMap<>();
        for (int row = 0; row < table.size(); row++) {
            if (table.text(row, "risk").isEmpty()) {
                throw table.refusal(row, "risk", "the cell is blank; name the group on each of its rows");
            }
            for (int link : links(file, table, row, true)) {
                groups.computeIfAbsent(table.text(row, "risk"), unused -> new TreeSet<>())
                        .add(map.cable(link));
            }
        }
        return groups.entrySet().stream()
                .map(group -> new RiskGroup(group.getKey(), List.copyOf(group.getValue())))
                .toList();
    }

    /** Returns the row's fibres, or one fibre of each of its cables. */
    private int[] links(Path file, Table table, int row, boolean cables) {
        Nodes nodes = map.network().nodes();
        Link named = new Link(table.node(row, "source", nodes), table.node(row, "target", nodes));
        List<Link> all = map.network().links();
        int[] links = IntStream.range(0, all.size())
                .filter(link -> all.get(link).equals(named)
                        || (cables && map.reverse(link) < 0 && all.get(link).equals(named.reversed())))
                .toArray();
        String ends = nodes.describe(named.from(), named.to());
        if (links.length == 0) {
            throw table.refusal(row, "target", "the network has no fibre " + ends + "; give one row for each hop");
        }
        if (table.text(row, WHICH).isEmpty()) {
            if (links.length > 1) {
                notes.accept(file.getFileName() + ": rows for " + ends + " stand for all " + links.length
                        + " parallel fibres; a column '" + WHICH + "' picks one, counted from 1");
            }
            return links;
        }
        int which = table.count(row, WHICH);
        if (which < 1 || which > links.length) {
            throw table.refusal(row, WHICH, "give 1 to " + links.length + ", for the fibres " + ends);
        }
        return new int[] {links[which - 1]};
    }
}
