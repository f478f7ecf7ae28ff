package org.waveplan.problem.topology;

import java.io.PrintWriter;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waveplan.api.problem.Result;
import org.waveplan.api.problem.Task;
import org.waveplan.api.report.TextTable;
import org.waveplan.model.Nodes;
import org.waveplan.model.topology.Topology;
import org.waveplan.model.topology.TopologyProblem;

/** A task that ends in a logical topology with its routes. */
abstract class RoutedTask implements Task<TopologyProblem, Topology> {
    private static final int MOST_LINKS_SHOWN = 256;
    private static final int LINKS_SHOWN_OF_MORE = 40;

    private final TopologyProblem problem;

    RoutedTask(TopologyProblem problem) {
        this.problem = problem;
    }

    @Override
    public final TopologyProblem problem() {
        return problem;
    }

    @Override
    public final String objectiveName() {
        return "congestion";
    }

    @Override
    public final Optional<String> defaultEvaluator() {
        return Optional.of("balanced");
    }

    @Override
    public Topology complete(Topology best) {
        return problem.isComplete(best) ? best : FinalRouting.rough(problem, best);
    }

    @Override
    public void describe(Result<TopologyProblem, Topology> result, PrintWriter out) {
        Topology design = result.design();
        Nodes nodes = problem.traffic().nodes();
        double[] loads = design.loads();
        int degree = design.degree();
        int shown = design.linkCount() <= MOST_LINKS_SHOWN ? design.size() : Math.max(1, LINKS_SHOWN_OF_MORE / degree);
        out.println("Each node's lightpaths, with their loads:");
        TextTable table = new TextTable();
        for (int node = 0; node < shown; node++) {
            Stream<String> links = IntStream.range(node * degree, (node + 1) * degree)
                    .mapToObj(link -> nodes.name(design.head(link)) + " (" + TextTable.figure(loads[link]) + ")");
            table.row(Stream.concat(Stream.of(nodes.name(node), "->"), links).toArray());
        }
        table.print(out);
        if (shown < design.size()) {
            out.println("and " + (design.size() - shown) + " more nodes; --out writes them all");
        }
    }
}
