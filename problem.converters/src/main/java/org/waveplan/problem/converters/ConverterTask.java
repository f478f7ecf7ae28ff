package org.waveplan.problem.converters;

import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.waveplan.api.Run;
import org.waveplan.api.problem.Result;
import org.waveplan.api.problem.Task;
import org.waveplan.api.report.Words;
import org.waveplan.model.BadInputException;
import org.waveplan.model.Certificate;
import org.waveplan.model.InvalidDesignException;
import org.waveplan.model.Nodes;
import org.waveplan.model.converters.ConverterProblem;
import org.waveplan.model.converters.Placement;
import org.waveplan.search.blocking.bound.PlacementProof;

/** The placing of one number of converters. */
final class ConverterTask implements Task<ConverterProblem, Placement> {
    /** The seconds that simulating the placement and checking the certificate take, roughly. */
    private static final double FINISHING_SECONDS = 0.3;

    private static final double FINISHING_SECONDS_PER_PAIR = 2e-6;
    private static final double MOST_FINISHING_SHARE = 0.25;

    private final ConverterProblem problem;
    private volatile boolean rankedByLogarithms;

    ConverterTask(ConverterProblem problem) {
        this.problem = problem;
    }

    @Override
    public ConverterProblem problem() {
        return problem;
    }

    /** Keeps as many of the earlier sites as the count and the candidates allow, and fills up with other candidates. */
    @Override
    public Placement adopt(Result<ConverterProblem, Placement> earlier) {
        Nodes nodes = problem.network().nodes();
        List<Integer> kept = Placed.of(earlier).siteNames().stream()
                .map(name -> nodes.indexOf(name)
                        .orElseThrow(() -> new InvalidDesignException("its site " + name + " is not in this network")))
                .filter(problem.candidates()::contains)
                .toList();
        return fixedAndThen(Stream.concat(kept.stream(), problem.candidates().stream()));
    }

    @Override
    public double bound() {
        return PlacementProof.everySiteEquipped(problem);
    }

    @Override
    public Optional<Certificate> certificate() {
        return Optional.of(Certificate.EMPTY);
    }

    @Override
    public double finishingSeconds(double budgetSeconds) {
        double pairs = (double) problem.network().size() * problem.network().size();
        return Math.min(MOST_FINISHING_SHARE * budgetSeconds, FINISHING_SECONDS + FINISHING_SECONDS_PER_PAIR * pairs);
    }

    @Override
    public Placement finish(Placement best, Run<Placement> run) {
        Placement chosen = best;
        if (problem.objective(best) < Underflow.SMALLEST_BLOCKING) {
            Optional<Placement> ranked = Underflow.best(problem, run::stopped);
            rankedByLogarithms = ranked.isPresent();
            ranked.ifPresent(
                    found -> run.note(
                            "the blocking is below 1e-300, too small for a solver to compare, so every placement was ranked by its logarithm"));
            chosen = ranked.orElse(best);
        }
        SimulatedBlocking.measure(problem, chosen, run);
        return chosen;
    }

    /** A blocking that has underflowed to 0 meets any bound, so it would pass for optimal whatever the sites are. */
    @Override
    public Result<ConverterProblem, Placement> conclude(Result<ConverterProblem, Placement> result) {
        if (result.objective() < Underflow.SMALLEST_BLOCKING && !rankedByLogarithms) {
            throw new BadInputException("with " + Words.count(problem.count(), "converter")
                    + " the blocking is below 1e-300, too small for a solver to compare, and there are too many placements to"
                    + " rank them all; give fewer --wavelengths, a higher load or fewer --candidates");
        }
        return result;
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

    private Placement fixedAndThen(Stream<Integer> sites) {
        return Placement.of(Stream.concat(problem.fixed().stream(), sites)
                .distinct()
                .limit(problem.count())
                .mapToInt(Integer::intValue)
                .toArray());
    }
}
