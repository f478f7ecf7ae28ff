package org.waveplan.problem.groom;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.waveplan.api.input.NodeNames;
import org.waveplan.api.problem.Result;
import org.waveplan.api.report.TextTable;
import org.waveplan.model.BadInputException;
import org.waveplan.model.Nodes;
import org.waveplan.model.groom.GroomProblem;
import org.waveplan.model.groom.Grooming;
import org.waveplan.model.groom.Trunk;

/** Takes the lightpaths of an earlier result as those in place. Nodes are matched by name, so there may be new ones. */
final class Growth {
    private Growth() {}

    static GroomProblem from(Result<?, ?> start, GroomProblem problem, OptionalInt maxChanges, Consumer<String> notes) {
        Result<GroomProblem, Grooming> earlier = start.<GroomProblem, Grooming>as(GroomProblem.class)
                .orElseThrow(() -> new BadInputException(
                        "--start is a " + start.problem().kind() + " result; give it a groom result"));
        if (earlier.problem().duplex() != problem.duplex()) {
            throw new BadInputException(
                    problem.duplex()
                            ? "--start has one-way lightpaths; leave out --duplex"
                            : "--start has duplex lightpaths; add --duplex");
        }
        if (earlier.problem().capacity() != problem.capacity()) {
            notes.accept("the lightpaths of --start carried "
                    + TextTable.figure(earlier.problem().capacity()) + ", and are now taken to carry "
                    + TextTable.figure(problem.capacity()));
        }
        Nodes before = earlier.problem().nodes();
        List<Trunk> trunks = earlier.design().trunks();
        List<String> sites = trunks.stream()
                .flatMap(trunk -> Stream.of(before.name(trunk.from()), before.name(trunk.to())))
                .distinct()
                .toList();
        int[] now = NodeNames.resolve(problem.nodes(), sites, "--start");
        return problem.growing(
                trunks.stream()
                        .map(trunk -> new Trunk(
                                now[sites.indexOf(before.name(trunk.from()))],
                                now[sites.indexOf(before.name(trunk.to()))],
                                trunk.count()))
                        .toList(),
                maxChanges);
    }

    /** Says how a design differs from the lightpaths in place. */
    static String describe(GroomProblem problem, Grooming design) {
        long before = problem.inPlace().stream().mapToLong(Trunk::count).sum();
        long down = problem.takenDown(design);
        String limit = problem.maxChanges().isPresent()
                ? " (at most " + problem.maxChanges().getAsInt() + " may be)"
                : "";
        return "Of the " + before + " lightpaths in place, " + (before - down) + " stay and " + down + " are taken down"
                + limit + "; " + (design.lightpaths() - before + down) + " are new.";
    }
}
