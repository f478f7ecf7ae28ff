package org.waveplan.problem.converters;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.Collectors;
import org.waveplan.api.problem.Result;
import org.waveplan.api.report.TextTable;
import org.waveplan.api.report.Words;
import org.waveplan.model.Nodes;
import org.waveplan.model.converters.ConverterProblem;
import org.waveplan.model.converters.Placement;

/** Shows placements to a person. */
final class PlacementSummary {
    private static final int WORST_PAIRS = 5;

    private record Pair(int source, int target, double blocking) {}

    /** The blocking with no converter and with one at every node. */
    private record Extremes(double none, double full) {
        static Extremes of(Placed placed) {
            return new Extremes(
                    placed.problem().objective(Placement.of()), placed.problem().objective(placed.fullConversion()));
        }

        /** Returns how much of the way from no conversion to full conversion a blocking has come. */
        String benefit(double blocking) {
            boolean conversionHelps = none > full * (1 + Result.OPTIMAL_GAP);
            return conversionHelps
                    ? String.format(Locale.ROOT, "%.1f%%", 100 * (none - blocking) / (none - full))
                    : "-";
        }
    }

    private PlacementSummary() {}

    static void print(Placed placed, PrintWriter out) {
        Extremes extremes = Extremes.of(placed);
        new TextTable()
                .row("converters", sites(placed))
                .row("share of full benefit", extremes.benefit(placed.result().objective()))
                .print(out);
        out.println();
        printBesideSimulation(placed, extremes, out);
        printWorstPairs(placed, out);
    }

    /** Shows blocking against the number of converters, and the worst pairs that the last placement leaves. */
    static void printCurve(List<Placed> curve, PrintWriter out) {
        Placed last = curve.get(curve.size() - 1);
        Extremes extremes = Extremes.of(last);
        boolean steered = last.result().run().score().isPresent();
        List<Object> heading =
                new ArrayList<>(List.of("K", "blocking", "lower bound", "gap", "benefit", "simulated", "converters"));
        if (steered) {
            heading.add(2, "evaluator's score");
        }
        TextTable table = new TextTable().row(heading.toArray());
        for (Placed placed : curve) {
            Result<?, ?> result = placed.result();
            List<Object> cells = new ArrayList<>(List.of(
                    placed.placement().count(),
                    result.objective(),
                    result.lowerBound(),
                    result.describeGap(),
                    extremes.benefit(result.objective()),
                    SimulatedBlocking.of(result)
                            .map(SimulatedBlocking::describe)
                            .orElse("-"),
                    sites(placed)));
            if (steered) {
                cells.add(2, result.run().score().orElse(Double.NaN));
            }
            table.row(cells.toArray());
        }
        table.print(out);
        out.println();
        printBesideSimulation(last, extremes, out);
        printWorstPairs(last, out);
    }

    private static void printBesideSimulation(Placed placed, Extremes extremes, PrintWriter out) {
        Optional<SimulatedBlocking> simulated = SimulatedBlocking.of(placed.result());
        new TextTable()
                .row("calls blocked", "by the formula", "simulated")
                .row(
                        "with " + Words.count(placed.placement().count(), "converter"),
                        placed.result().objective(),
                        simulated.map(SimulatedBlocking::describe).orElse("-"))
                .row(
                        "with no conversion",
                        extremes.none(),
                        simulated.map(SimulatedBlocking::describeUnconverted).orElse("-"))
                .row("with full conversion", extremes.full(), "-")
                .print(out);
        out.println("The bound and any proof are about the formula, which can be far from real blocking.");
        out.println(
                simulated.isPresent()
                        ? "'simulate' measures the result for longer."
                        : "This run had no room for a simulation; 'simulate' measures the result.");
        out.println();
    }

    private static String sites(Placed placed) {
        ConverterProblem problem = placed.problem();
        String names = Arrays.stream(placed.placement().toArray())
                .mapToObj(node ->
                        problem.network().nodes().name(node) + (problem.fixed().contains(node) ? " (fixed)" : ""))
                .collect(Collectors.joining(", "));
        return names.isEmpty() ? "none" : names;
    }

    private static void printWorstPairs(Placed placed, PrintWriter out) {
        ConverterProblem problem = placed.problem();
        Nodes nodes = problem.network().nodes();
        TextTable table = new TextTable().row("worst pairs at K = " + problem.count(), "hops", "blocking");
        for (Pair pair : worstPairs(placed)) {
            int hops = problem.routes().path(pair.source(), pair.target()).size() - 1;
            table.row(nodes.describe(pair.source(), pair.target()), hops, pair.blocking());
        }
        table.print(out);
    }

    private static List<Pair> worstPairs(Placed placed) {
        ConverterProblem problem = placed.problem();
        Comparator<Pair> worstFirst = Comparator.comparingDouble(Pair::blocking)
                .reversed()
                .thenComparingInt(Pair::source)
                .thenComparingInt(Pair::target);
        Queue<Pair> worst = new PriorityQueue<>(worstFirst.reversed());
        for (int target = 0; target < problem.network().size(); target++) {
            double[] blocking = problem.blockingTo(target, placed.placement());
            for (int source = 0; source < blocking.length; source++) {
                boolean full = worst.size() == WORST_PAIRS;
                if (problem.traffic().volume(source, target) > 0
                        && !(full && blocking[source] < worst.element().blocking())) {
                    worst.add(new Pair(source, target, blocking[source]));
                    if (full) {
                        worst.remove();
                    }
                }
            }
        }
        return worst.stream().sorted(worstFirst).toList();
    }
}
