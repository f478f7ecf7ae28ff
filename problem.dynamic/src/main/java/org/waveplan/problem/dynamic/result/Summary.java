package org.waveplan.problem.dynamic.result;

import java.io.PrintWriter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.waveplan.api.problem.Result;
import org.waveplan.api.problem.RunRecord;
import org.waveplan.api.report.TextTable;
import org.waveplan.api.report.Words;
import org.waveplan.model.Nodes;
import org.waveplan.problem.dynamic.model.Blocking;
import org.waveplan.problem.dynamic.model.Blocking.Pair;
import org.waveplan.problem.dynamic.model.Blocking.Share;
import org.waveplan.problem.dynamic.model.DynamicProblem;
import org.waveplan.problem.dynamic.model.Load;

/** A simulation's figures in words. */
public final class Summary {
    public static final String OBJECTIVE = "blocking";

    private static final int WORST_PAIRS = 5;

    private Summary() {}

    /** Prints the figures of one simulation. */
    public static void print(Result<DynamicProblem, Blocking> result, PrintWriter out) {
        Blocking design = result.design();
        target(result.problem(), design).ifPresent(sentence -> out.println(sentence + "\n"));
        TextTable table = new TextTable()
                .row("", "blocked", "95% interval")
                .row("calls", Words.percent(design.calls().mean()), interval(design.calls()))
                .row("Gb/s", Words.percent(design.gbps().mean()), interval(design.gbps()));
        Nodes nodes = result.problem().plant().fibres().network().nodes();
        worstFirst(design)
                .filter(pair -> pair.calls().blocked() > 0)
                .limit(WORST_PAIRS)
                .forEach(pair -> table.row(
                        nodes.describe(pair.source(), pair.target()),
                        Words.percent(pair.calls().mean()),
                        interval(pair.calls())));
        table.print(out);
        out.println();
        out.println(extent(result.problem(), design));
    }

    /** Prints a line for each load. */
    public static void printCurve(List<Result<DynamicProblem, Blocking>> results, PrintWriter out) {
        TextTable table = new TextTable()
                .row("Erlangs", "calls blocked", "95% interval", "Gb/s blocked", "95% interval", "calls", "run");
        for (Result<DynamicProblem, Blocking> result : results) {
            Blocking design = result.design();
            table.row(
                    design.erlangs().orElse(Double.NaN),
                    Words.percent(design.calls().mean()),
                    interval(design.calls()),
                    Words.percent(design.gbps().mean()),
                    interval(design.gbps()),
                    (long) design.calls().offered(),
                    String.format(
                            Locale.ROOT,
                            "%.2f s, ended: %s; %s",
                            result.run().seconds(),
                            result.run().ended(),
                            policy(result.run())));
        }
        table.print(out);
    }

    static String interval(Share share) {
        return Words.percent(share.low()) + " to " + Words.percent(share.high());
    }

    static String policy(RunRecord run) {
        return run.services().stream().map(RunRecord.Service::name).collect(Collectors.joining(", "));
    }

    /** Ranks by the interval's lower end, or a pair with one call, which was blocked, would lead. */
    static Stream<Pair> worstFirst(Blocking design) {
        return design.pairs().stream()
                .sorted(Comparator.<Pair>comparingDouble(pair -> -pair.calls().low())
                        .thenComparingDouble(pair -> -pair.calls().mean()));
    }

    /** Says how much was simulated. */
    static String extent(DynamicProblem problem, Blocking design) {
        long counted = (long) design.calls().offered();
        return Words.count(counted, "call")
                + (counted < problem.calls() ? " of " + Words.number((double) problem.calls()) : "")
                + design.erlangs().stream()
                        .mapToObj(erlangs -> " at " + TextTable.figure(erlangs) + " Erlangs")
                        .findAny()
                        .orElse(" of a trace")
                + ", in " + Words.count(design.replications(), "replication") + " with a warm-up of "
                + Words.count(design.warmUp(), "call") + ".";
    }

    /** Says what came of the search for a target. */
    static Optional<String> target(DynamicProblem problem, Blocking design) {
        if (!(problem.load() instanceof Load.Target target)) {
            return Optional.empty();
        }
        String subject = "The target of " + Words.percent(target.blocking());
        String load = TextTable.figure(design.erlangs().orElseThrow()) + " Erlangs";
        if (design.calls().offered() < problem.calls() || design.calls().mean() > target.blocking()) {
            return Optional.of(subject + " was not found before the run ended; it was trying " + load + ".");
        }
        return Optional.of(subject + " is met at " + load
                + (design.calls().high() >= target.blocking() ? "." : ", and may be at a higher load too."));
    }
}
