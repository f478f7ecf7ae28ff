package org.waveplan.problem.converters;

import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.waveplan.api.problem.Result;
import org.waveplan.api.problem.Task;
import org.waveplan.model.InvalidDesignException;
import org.waveplan.model.Nodes;
import org.waveplan.model.converters.ConverterProblem;
import org.waveplan.model.converters.Placement;

/** The placing of one number of converters. */
record ConverterTask(ConverterProblem problem) implements Task<ConverterProblem, Placement> {
    /** Keeps as many of the earlier sites as the count and the candidates allow, and fills up with other candidates. */
    @Override
    public Placement adopt(Result<ConverterProblem, Placement> earlier) {
        Nodes nodes = problem.network().nodes();
        List<Integer> kept = Placed.of(earlier).siteNames().stream()
                .map(name -> nodes.indexOf(name)
                        .orElseThrow(() -> new InvalidDesignException("its site " + name + " is not in this network")))
                .filter(problem.candidates()::contains)
                .toList();
        return fixedAndThen(Stream.concat(kept.stream(), problem.candidates().stream()), problem.count());
    }

    /** A converter never raises the blocking, so no placement beats one on every allowed site. */
    @Override
    public double bound() {
        boolean allFixed = problem.count() == problem.fixed().size();
        return problem.objective(
                fixedAndThen(problem.candidates().stream(), allFixed ? problem.count() : Integer.MAX_VALUE));
    }

    @Override
    public String objectiveName() {
        return "blocking";
    }

    @Override
    public String label() {
        return "k" + problem.count();
    }

    @Override
    public Optional<String> defaultEvaluator() {
        return Optional.of("analytic");
    }

    @Override
    public void describe(Result<ConverterProblem, Placement> result, PrintWriter out) {
        PlacementSummary.print(Placed.of(result), out);
    }

    private Placement fixedAndThen(Stream<Integer> sites, int count) {
        return Placement.of(Stream.concat(problem.fixed().stream(), sites)
                .distinct()
                .limit(count)
                .mapToInt(Integer::intValue)
                .toArray());
    }
}
