package org.waveplan.console.input;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.waveplan.api.format.Contents;
import org.waveplan.api.format.Edge;
import org.waveplan.api.problem.Result;
import org.waveplan.model.BadInputException;
import org.waveplan.model.Link;
import org.waveplan.model.Network;
import org.waveplan.model.Nodes;

/** A file that has been read, seen as a network or as demands. What a view leaves out gets a note. */
public record InputFile(
        String name, String format, Contents contents, Optional<Result<?, ?>> result, Consumer<String> notes) {
    void note(String message) {
        notes.accept(message);
    }

    BadInputException refusal(String message) {
        return new BadInputException(name + ": " + message);
    }

    InputFile with(Contents other) {
        return new InputFile(name, format, other, result, notes);
    }

    /** Notes the further columns that the command does not understand. */
    void noteColumnsBesides(List<String> understood) {
        contents.rows().ifPresent(rows -> {
            List<Integer> used = understood.stream().map(rows::column).toList();
            List<String> unused = IntStream.range(0, rows.headings().size())
                    .filter(column -> !used.contains(column))
                    .mapToObj(column -> "'" + rows.headings().get(column) + "'")
                    .toList();
            if (!unused.isEmpty()) {
                note("left out the column" + (unused.size() > 1 ? "s " : " ") + Wording.some(unused));
            }
        });
    }

    Network network() {
        return new Network(contents.nodes(), links(ownIndexes()));
    }

    /** Returns the links, its node {@code i} becoming {@code indexes[i]}. */
    List<Link> links(int[] indexes) {
        List<Link> links = new ArrayList<>();
        List<String> loops = new ArrayList<>();
        for (Edge edge : contents.edges()) {
            Link link = new Link(indexes[edge.from()], indexes[edge.to()]);
            if (edge.from() == edge.to()) {
                loops.add(contents.nodes().name(edge.from()));
            } else {
                links.addAll(edge.directed() ? List.of(link) : List.of(link, link.reversed()));
            }
        }
        if (!loops.isEmpty()) {
            note("left out " + Wording.count(loops.size(), "self-loop") + ", at " + Wording.some(loops));
        }
        return links;
    }

    DemandList volumes() {
        return volumes(contents.nodes(), ownIndexes());
    }

    /** Returns the demands, its node {@code i} becoming {@code indexes[i]} of {@code nodes}. */
    DemandList volumes(Nodes nodes, int[] indexes) {
        DemandList volumes = DemandList.of(contents, name, nodes, indexes);
        if (volumes.size() < contents.demandCount()) {
            noteDiagonal(indexes);
        }
        return volumes;
    }

    void noteDiagonal(int[] indexes) {
        Set<String> senders = new LinkedHashSet<>();
        for (int demand = 0; demand < contents.demandCount(); demand++) {
            if (indexes[contents.source(demand)] == indexes[contents.target(demand)]) {
                senders.add(contents.nodes().name(contents.source(demand)));
            }
        }
        if (!senders.isEmpty()) {
            note("left out diagonal traffic, from a node to itself, at " + Wording.some(senders));
        }
    }

    private int[] ownIndexes() {
        return IntStream.range(0, contents.nodes().size()).toArray();
    }
}
