package org.waveplan.report;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.waveplan.report.page.Bars;
import org.waveplan.report.page.Curves;
import org.waveplan.report.page.Curves.Style;
import org.waveplan.report.page.DataTable;
import org.waveplan.report.page.Sheet;
import org.waveplan.result.Result;

/** The report of several results. Only those of one instance are ranked against each other. */
final class Comparison {
    private static final int MOST_DETAILS = 24;
    private static final int MOST_HISTORIES = 10;

    private record Entry(String name, ResultSheet single) {
        Result<?> result() {
            return single.result();
        }
    }

    private final List<Entry> entries;

    Comparison(Map<String, Result<?>> results) {
        this.entries = results.entrySet().stream()
                .map(named -> new Entry(named.getKey(), new ResultSheet(named.getValue())))
                .toList();
    }

    /** Names results after their services, or after their number of converters where that differs. */
    static Map<String, Result<?>> named(List<Result<?>> results) {
        Map<String, Result<?>> named = new LinkedHashMap<>();
        for (Result<?> result : results) {
            ResultSheet single = new ResultSheet(result);
            String name = single.view() instanceof ConverterView view
                    ? Words.count(view.problem().count(), "converter")
                    : single.services();
            named.put(named.containsKey(name) ? name + " (" + (named.size() + 1) + ")" : name, result);
        }
        return named;
    }

    String title() {
        return alike(entry -> entry.single().title()) ? entries.get(0).single().title() : "Comparison";
    }

    Sheet sheet(String title) {
        String count = Words.count(entries.size(), "result");
        boolean oneInstance = alike(entry -> entry.single().view().instanceKey());
        Sheet sheet = new Sheet(
                title,
                oneInstance ? count + " for " + entries.get(0).single().view().instance() : count);
        if (oneInstance) {
            showRanking(sheet);
        } else if (alike(entry -> entry.single().view() instanceof ConverterView view ? view.callsKey() : entry)) {
            showConverterCounts(sheet);
        } else {
            showGaps(sheet);
        }
        showTable(sheet);
        entries.stream()
                .limit(MOST_DETAILS)
                .forEach(entry -> sheet.detail(entry.single().sheet(entry.name())));
        return sheet;
    }

    private void showRanking(Sheet sheet) {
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
        Bars bars =
                new Bars("results", objective).rule("lower bound", best.result().lowerBound());
        ranked.forEach(entry -> bars.bar(entry.name(), entry.result().objective()));
        sheet.picture(Words.capitalised(objective), "Lower is better.", bars);
        Curves histories = new Curves("seconds", "best value");
        ranked.stream().limit(MOST_HISTORIES).forEach(entry -> entry.single().addHistory(histories, entry.name()));
        if (!histories.isEmpty()) {
            sheet.picture("Best value over time", "Each in the measure of the evaluator that steered it.", histories);
        }
    }

    private void showConverterCounts(Sheet sheet) {
        List<Entry> rising = entries.stream()
                .sorted(Comparator.comparingInt(
                        entry -> converters(entry).problem().count()))
                .toList();
        Curves curve = new Curves("converters", "blocking probability");
        DataTable sites = new DataTable().numbers("Converters", "Blocking").text("Sites");
        for (Entry entry : rising) {
            ConverterView view = converters(entry);
            curve.add("best placement found", Style.LINE, view.problem().count(), view.blocking());
            sites.row(view.problem().count(), view.blocking(), view.siteNames());
        }
        Entry most = rising.get(rising.size() - 1);
        ConverterView first = converters(rising.get(0));
        ConverterView last = converters(most);
        last.addFloor(curve, first.problem().count(), last.problem().count());
        sheet.say(last.verdict());
        most.single().showFigures(sheet);
        sheet.picture("Blocking against the number of converters", "Each count has its own placement.", curve);
        last.showMap("Sites for " + Words.count(last.problem().count(), "converter"), sheet);
        sheet.table("Placements", "The sites chosen for each count.", sites);
    }

    private void showGaps(Sheet sheet) {
        long optimal =
                entries.stream().filter(entry -> entry.result().optimal()).count();
        double largest = entries.stream()
                .mapToDouble(entry -> entry.result().gap())
                .max()
                .orElseThrow();
        sheet.say("These results answer different instances, so they are compared by their gaps to the proven bounds.");
        sheet.tile("Proven optimal", Long.toString(optimal), "of " + entries.size());
        sheet.tile("Largest gap", Words.percent(largest), "between objective and bound");
        Bars bars = new Bars("results", "gap, %");
        entries.forEach(entry -> bars.bar(entry.name(), 100 * entry.result().gap()));
        sheet.picture("Gaps", "How much better each design could be, at most.", bars);
    }

    private void showTable(Sheet sheet) {
        DataTable table = new DataTable()
                .text("Result", "Services", "Measure")
                .numbers("Objective", "Lower bound")
                .shares("Gap")
                .numbers("Seed", "Seconds");
        for (Entry entry : entries) {
            Result<?> result = entry.result();
            table.row(
                    entry.name(),
                    entry.single().services(),
                    entry.single().objectiveName(),
                    result.objective(),
                    result.lowerBound(),
                    result.gap(),
                    result.run().seed(),
                    Words.hundredths(result.run().seconds()));
        }
        String shown = entries.size() > MOST_DETAILS ? "The first " + MOST_DETAILS + " are" : "Each is";
        sheet.table("Results", shown + " shown in full below.", table);
    }

    private static ConverterView converters(Entry entry) {
        return (ConverterView) entry.single().view();
    }

    private boolean alike(Function<Entry, Object> key) {
        return entries.stream().map(key).distinct().count() == 1;
    }
}
