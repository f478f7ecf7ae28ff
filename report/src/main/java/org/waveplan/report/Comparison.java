package org.waveplan.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.waveplan.api.problem.Result;
import org.waveplan.api.report.Bars;
import org.waveplan.api.report.Curves;
import org.waveplan.api.report.DataTable;
import org.waveplan.api.report.Words;
import org.waveplan.engine.plugin.Kinds;
import org.waveplan.model.Problem;
import org.waveplan.report.page.PageContent;

/** The report of several results. Only those of one instance are ranked against each other. */
final class Comparison {
    private static final int MOST_DETAILS = 24;
    private static final int MOST_HISTORIES = 10;

    private record Entry(String name, ResultSheet single) {
        Result<?, ?> result() {
            return single.result();
        }
    }

    private final List<Entry> entries;
    private final Kinds kinds;

    Comparison(Map<String, Result<?, ?>> results, Kinds kinds) {
        this.kinds = kinds;
        this.entries = results.entrySet().stream()
                .map(named -> new Entry(named.getKey(), ResultSheet.of(named.getValue(), kinds)))
                .toList();
    }

    /** Names results as their views do, or else after their services. */
    static Map<String, Result<?, ?>> named(List<Result<?, ?>> results, Kinds kinds) {
        Map<String, Result<?, ?>> named = new LinkedHashMap<>();
        for (Result<?, ?> result : results) {
            ResultSheet single = ResultSheet.of(result, kinds);
            String name = single.view().name().orElseGet(single::services);
            named.put(named.containsKey(name) ? name + " (" + (named.size() + 1) + ")" : name, result);
        }
        return named;
    }

    String title() {
        return alike(entry -> entry.single().title()) ? entries.get(0).single().title() : "Comparison";
    }

    PageContent sheet(String title) {
        String count = Words.count(entries.size(), "result");
        boolean oneInstance = alike(entry ->
                List.of(entry.result().problem().kind(), entry.single().view().instanceKey()));
        PageContent sheet = new PageContent(
                title,
                oneInstance ? count + " for " + entries.get(0).single().view().instance() : count);
        if (oneInstance) {
            showRanking(sheet);
        } else if (!showSeries(entries.get(0).result(), sheet)) {
            showGaps(sheet);
        }
        showTable(sheet);
        entries.stream()
                .limit(MOST_DETAILS)
                .forEach(entry -> sheet.detail(entry.single().sheet(entry.name())));
        return sheet;
    }

    private void showRanking(PageContent sheet) {
        List<Entry> ranked = entries.stream()
                .sorted(Comparator.comparingDouble(entry -> entry.result().objective()))
                .toList();
        Entry best = ranked.get(0);
        long tied = ranked.stream()
                .filter(entry -> entry.result().objective() <= best.result().objective() * (1 + Result.OPTIMAL_GAP))
                .count();
        sheet.say("The best is " + best.name() + (tied > 1 ? ", level with " + Words.count(tied - 1, "other") : "")
                + ".");
        sheet.say(best.single().view().verdict());
        best.single().showFigures(sheet);
        String objective = best.single().objectiveName();
        Bars bars = new Bars("results", objective);
        if (best.single().view().bounded()) {
            bars.rule("lower bound", best.result().lowerBound());
        }
        ranked.forEach(entry -> bars.bar(entry.name(), entry.result().objective()));
        sheet.picture(Words.capitalised(objective), "Lower is better.", bars);
        Curves histories = new Curves("seconds", "best value");
        ranked.stream().limit(MOST_HISTORIES).forEach(entry -> entry.single().addHistory(histories, entry.name()));
        if (!histories.isEmpty()) {
            sheet.picture("Best value over time", "Each in the measure of the evaluator that steered it.", histories);
        }
    }

    @SuppressWarnings("unchecked") // The same kind of problem has the same classes.
    private <P extends Problem<D>, D> boolean showSeries(Result<P, D> first, PageContent sheet) {
        return alike(entry -> entry.result().problem().kind())
                && kinds.of(first.problem())
                        .showSeries(
                                entries.stream()
                                        .map(entry -> (Result<P, D>) entry.result())
                                        .toList(),
                                sheet);
    }

    private void showGaps(PageContent sheet) {
        List<Entry> bounded = entries.stream()
                .filter(entry -> entry.single().view().bounded())
                .toList();
        if (bounded.isEmpty()) {
            sheet.say("These results answer different instances, so they are not ranked.");
            return;
        }
        long optimal =
                bounded.stream().filter(entry -> entry.result().optimal()).count();
        double largest = bounded.stream()
                .mapToDouble(entry -> entry.single().gap())
                .max()
                .orElseThrow();
        sheet.say("These results answer different instances, so they are compared by their gaps to the proven bounds.");
        sheet.tile("Proven optimal", Long.toString(optimal), "of " + bounded.size());
        sheet.tile("Largest gap", Words.gap(largest), "between objective and bound");
        Bars bars = new Bars("results", "gap, %");
        bounded.forEach(entry -> bars.bar(entry.name(), 100 * entry.single().gap()));
        sheet.picture("Gaps", "How much better each design could be, at most.", bars);
    }

    private void showTable(PageContent sheet) {
        boolean oneMeasure = alike(entry -> entry.single().objectiveName());
        boolean anyBound =
                entries.stream().anyMatch(entry -> entry.single().view().bounded());
        boolean oneInstance = alike(entry -> entry.single().view().instance());
        // The figures come early, where a phone shows them.
        DataTable table = new DataTable()
                .text("Result")
                .numbers(oneMeasure ? Words.capitalised(entries.get(0).single().objectiveName()) : "Objective");
        if (!oneMeasure) {
            table.text("Measure");
        }
        if (anyBound) {
            table.numbers("Lower bound").shares("Gap");
        }
        table.text("Services").numbers("Seed", "Seconds");
        if (!oneInstance) {
            table.text("Instance");
        }
        for (Entry entry : entries) {
            Result<?, ?> result = entry.result();
            ResultSheet single = entry.single();
            List<Object> cells = new ArrayList<>(List.of(entry.name(), result.objective()));
            if (!oneMeasure) {
                cells.add(single.objectiveName());
            }
            if (anyBound) {
                boolean bounded = single.view().bounded();
                cells.add(bounded ? result.lowerBound() : Double.NaN);
                cells.add(bounded ? single.gap() : Double.NaN);
            }
            cells.addAll(
                    List.of(single.services(), result.run().seed(), result.run().seconds()));
            if (!oneInstance) {
                cells.add(single.view().instance());
            }
            table.row(cells.toArray());
        }
        String shown = entries.size() > MOST_DETAILS ? "The first " + MOST_DETAILS + " are" : "Each is";
        sheet.table("Results", shown + " shown in full below.", table);
    }

    private boolean alike(Function<Entry, Object> key) {
        return entries.stream().map(key).distinct().count() == 1;
    }
}
