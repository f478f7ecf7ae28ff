package org.waveplan.problem.dynamic.result;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.waveplan.api.problem.Result;
import org.waveplan.api.problem.RunRecord;
import org.waveplan.api.report.Curves;
import org.waveplan.api.report.DataTable;
import org.waveplan.api.report.Sheet;
import org.waveplan.api.report.TextTable;
import org.waveplan.api.report.Words;
import org.waveplan.problem.dynamic.model.Blocking;
import org.waveplan.problem.dynamic.model.Blocking.Share;
import org.waveplan.problem.dynamic.model.DynamicProblem;
import org.waveplan.problem.dynamic.model.Load;

/** Blocking against the load, with a curve for each policy. */
public final class LoadCurves {
    private LoadCurves() {}

    /** Shows results that differ only in load and policy, and says whether they do. */
    public static boolean show(List<Result<DynamicProblem, Blocking>> results, Sheet sheet) {
        List<Optional<Object>> settings = results.stream()
                .map(result -> setting(result.problem()))
                .distinct()
                .toList();
        if (settings.size() > 1 || settings.get(0).isEmpty()) {
            return false;
        }
        List<Result<DynamicProblem, Blocking>> rising = results.stream()
                .sorted(Comparator.comparingDouble(
                        result -> result.design().erlangs().orElseThrow()))
                .toList();
        Curves calls = axes("calls");
        Curves gbps = axes("Gb/s");
        DataTable table = new DataTable()
                .text("Policy")
                .numbers("Erlangs", "Calls")
                .shares("Calls blocked", "Calls low", "Calls high", "Gb/s blocked", "Gb/s low", "Gb/s high");
        for (Result<DynamicProblem, Blocking> result : rising) {
            Blocking design = result.design();
            double erlangs = design.erlangs().orElseThrow();
            String policy = policy(result.run());
            add(calls, policy, Curves.Style.LINE, erlangs, design.calls());
            add(gbps, policy, Curves.Style.LINE, erlangs, design.gbps());
            table.row(
                    policy,
                    erlangs,
                    design.calls().offered(),
                    design.calls().mean(),
                    design.calls().low(),
                    design.calls().high(),
                    design.gbps().mean(),
                    design.gbps().low(),
                    design.gbps().high());
        }
        sheet.say(Words.capitalised(point(rising.get(0))) + ", and " + point(rising.get(rising.size() - 1)) + ".");
        sheet.picture("Calls blocked against the load", "With 95% intervals.", calls);
        sheet.picture("Gb/s blocked against the load", "With 95% intervals.", gbps);
        sheet.table("Loads", "Low and high are the ends of the 95% interval.", table);
        return true;
    }

    static Curves axes(String blocked) {
        return new Curves("load in Erlangs", "% of " + blocked + " blocked");
    }

    static void add(Curves curves, String series, Curves.Style style, double erlangs, Share share) {
        curves.add(series, style, erlangs, 100 * share.mean(), 100 * share.low(), 100 * share.high());
    }

    private static Optional<Object> setting(DynamicProblem problem) {
        return problem.load() instanceof Load.Drawn drawn
                ? Optional.of(List.of(problem.plant(), drawn.mix()))
                : Optional.empty();
    }

    private static String point(Result<DynamicProblem, Blocking> result) {
        return "at " + TextTable.figure(result.design().erlangs().orElseThrow()) + " Erlangs "
                + Summary.policy(result.run()) + " blocks " + Words.percent(result.objective()) + " of the calls";
    }

    /** Other parameters make another curve. */
    private static String policy(RunRecord run) {
        String parameters = run.services().stream()
                .flatMap(service -> service.parameters().entrySet().stream())
                .map(Object::toString)
                .sorted()
                .collect(Collectors.joining(", "));
        return Summary.policy(run) + (parameters.isEmpty() ? "" : " (" + parameters + ")");
    }
}
