package org.waveplan.problem.groom;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.waveplan.api.problem.Result;
import org.waveplan.api.report.DataTable;
import org.waveplan.model.Nodes;
import org.waveplan.model.groom.GroomProblem;
import org.waveplan.model.groom.Grooming;
import org.waveplan.model.groom.Trunk;
import org.waveplan.model.topology.Route;

/** The tables of a report and of an export, which differ only in how they write a heading. */
final class GroomTables {
    private final Result<GroomProblem, Grooming> result;
    private final GroomProblem problem;
    private final Nodes nodes;
    private final Usage usage;
    private final UnaryOperator<String> heading;

    GroomTables(Result<GroomProblem, Grooming> result, Usage usage, UnaryOperator<String> heading) {
        this.result = result;
        this.problem = result.problem();
        this.nodes = problem.nodes();
        this.usage = usage;
        this.heading = heading;
    }

    /** Returns what each site needs, and with lightpaths in place how many of its transceivers are new. */
    DataTable sites() {
        boolean growing = !problem.inPlace().isEmpty();
        Usage before = new Usage(problem, new Grooming(problem.inPlace(), List.of()));
        DataTable table = new DataTable()
                .text(headings("site"))
                .numbers(headings("transceivers", "transmitters", "receivers", "transit"))
                .numbers(growing ? headings("in place", "to order") : headings());
        for (int node : usage.sites()) {
            Object[] row = {
                nodes.name(node),
                usage.transceivers(node),
                usage.transmitters(node),
                usage.receivers(node),
                usage.transit(node),
                before.transceivers(node),
                Math.max(0, usage.transceivers(node) - before.transceivers(node))
            };
            table.row(Arrays.copyOf(row, table.columns().size()));
        }
        return table;
    }

    DataTable lightpaths() {
        DataTable table = new DataTable()
                .text(headings("source", "target"))
                .numbers(headings("lightpaths", "load"))
                .shares(headings("fill"));
        for (Trunk trunk : result.design().trunks()) {
            table.row(
                    nodes.name(trunk.from()),
                    nodes.name(trunk.to()),
                    trunk.count(),
                    usage.load(trunk),
                    usage.fill(trunk));
        }
        return table;
    }

    /** Returns the pairs whose lightpaths differ from those in place. */
    DataTable changes() {
        int size = problem.size();
        int[] before = problem.counts(problem.inPlace());
        int[] after = problem.counts(result.design().trunks());
        DataTable table = new DataTable()
                .text(headings("source", "target"))
                .numbers(headings("in place", "set up", "taken down"));
        for (int cell = 0; cell < before.length; cell++) {
            int change = after[cell] - before[cell];
            if (change != 0 && (!problem.duplex() || cell / size < cell % size)) {
                table.row(
                        nodes.name(cell / size),
                        nodes.name(cell % size),
                        before[cell],
                        Math.max(0, change),
                        Math.max(0, -change));
            }
        }
        return table;
    }

    DataTable paths() {
        DataTable table = new DataTable()
                .text(headings("matrix", "source", "target"))
                .numbers(headings("volume"))
                .text(headings("path"));
        for (int matrix = 0; matrix < problem.matrices().size(); matrix++) {
            String label = Labels.of(result, matrix);
            for (Route route : result.design().routes().get(matrix)) {
                table.row(
                        label,
                        nodes.name(route.path().source()),
                        nodes.name(route.path().target()),
                        route.volume(),
                        IntStream.of(route.path().toArray())
                                .mapToObj(nodes::name)
                                .collect(Collectors.joining(" > ")));
            }
        }
        return table;
    }

    private String[] headings(String... names) {
        return Arrays.stream(names).map(heading).toArray(String[]::new);
    }
}
