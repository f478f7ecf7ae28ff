package org.waveplan.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.waveplan.api.report.Bars;
import org.waveplan.api.report.Curves;
import org.waveplan.api.report.Curves.Style;
import org.waveplan.api.report.DataTable;
import org.waveplan.api.report.Words;
import org.waveplan.report.page.PageContent;
import org.waveplan.study.Measure;
import org.waveplan.study.Outcome;
import org.waveplan.study.Study;
import org.waveplan.study.Study.Instance;
import org.waveplan.study.Table;
import org.waveplan.study.Table.Figures;
import org.waveplan.study.Table.Row;

/** The report of a study. */
final class StudySheet {
    private final Table table;
    private final Study study;
    private final List<Outcome.Solved> solved;
    private final String measure;

    StudySheet(Table table) {
        this.table = table;
        this.study = table.study();
        this.solved = table.outcomes().values().stream()
                .filter(Outcome.Solved.class::isInstance)
                .map(Outcome.Solved.class::cast)
                .toList();
        this.measure = study.measure().equals(Measure.OBJECTIVE) && !solved.isEmpty()
                ? solved.get(0).objectiveName()
                : study.measure().word();
    }

    PageContent sheet(List<String> command) {
        PageContent sheet = new PageContent(study.title(), study.description());
        List<Row> overall = table.totals().isEmpty() ? table.rows() : table.totals();
        if (solved.isEmpty()) {
            sheet.say("No run has a design yet.");
        } else {
            showVerdict(overall, sheet);
            new SweepCurves(study, table.rows(), measure).show(sheet);
            showOverview(sheet);
        }
        sheet.tile(
                "Runs",
                Words.number(solved.size()),
                "with a design, of " + Words.number(table.outcomes().size()));
        if (solved.size() < table.outcomes().size()) {
            sheet.say("Of the " + table.progress() + ".");
        }
        if (!table.totals().isEmpty()) {
            sheet.table("Totals", "Each method's figures, added up over the instances.", ranking(table.totals()));
        }
        sheet.table("Ranking", Words.capitalised(measure) + " over the seeds; lower is better.", ranking(table.rows()));
        showUnsolved(sheet);
        sheet.command(ShellWords.join(command));
        sheet.fact("First run", ShellWords.join(study.trials().get(0).words()));
        sheet.fact(
                "Search time",
                Words.duration(
                        solved.stream().mapToDouble(Outcome.Solved::seconds).sum()));
        return sheet;
    }

    private void showVerdict(List<Row> overall, PageContent sheet) {
        Row first = overall.stream().filter(row -> row.rank() > 0).findFirst().orElseThrow();
        long level = overall.stream().filter(row -> row.rank() == first.rank()).count() - 1;
        long instances = table.rows().stream().map(Row::instance).distinct().count();
        if (overall.size() > 1) {
            sheet.say("Of " + overall.size() + " methods on " + Words.count(instances, "instance") + ", "
                    + first.method().label() + " ranks first"
                    + (level > 0 ? ", level with " + Words.count(level, "other") : "") + ".");
        } else {
            sheet.say("One method was run on " + Words.count(instances, "instance") + ".");
        }
        Figures all = first.figures();
        String sum = instances > 1 ? "summed means" : "mean";
        sheet.tile(
                Words.capitalised(measure),
                Words.number(all.mean()),
                sum + " of " + first.method().label());
        if (!Double.isNaN(all.bound())) {
            sheet.tile("Lower bound", Words.number(all.bound()), instances > 1 ? "summed likewise" : "proven");
            sheet.tile("Gap", Words.percent(all.gap()), "mean of its runs");
        }
        first.instance().references().forEach((name, value) -> sheet.tile(name, Words.number(value), "for comparison"));
    }

    private void showOverview(PageContent sheet) {
        List<Row> rows = table.rows().stream().filter(row -> row.rank() > 0).toList();
        if (table.totals().isEmpty()) {
            Bars bars = new Bars("methods", measure);
            rows.forEach(row -> bars.bar(row.method().label(), row.figures().mean()));
            rows.get(0).instance().references().forEach(bars::rule);
            sheet.picture("Mean " + measure, "Lower is better.", bars);
            return;
        }
        Map<Instance, Double> bests = new HashMap<>();
        rows.forEach(row -> bests.merge(row.instance(), row.figures().best(), Math::min));
        Curves dots = new Curves("instance", "% above the best run");
        for (Row row : rows) {
            double best = bests.getOrDefault(row.instance(), Double.NaN);
            Figures all = row.figures();
            String x = row.instance().label();
            dots.add(
                    row.method().label(),
                    Style.DOTS,
                    x,
                    above(all.mean(), best),
                    above(all.best(), best),
                    above(all.worst(), best));
            row.instance().references().forEach((name, value) -> dots.add(name, Style.DOTS, x, above(value, best)));
        }
        if (!dots.isEmpty()) {
            sheet.widePicture(
                    "Each instance", "The mean over the seeds and their range, against the best run there.", dots);
        }
    }

    private static double above(double value, double best) {
        return 100 * (value / best - 1);
    }

    private DataTable ranking(List<Row> rows) {
        List<String> references = table.referenceNames();
        DataTable ranking = new DataTable()
                .text("Instance", "Method")
                .numbers("Rank", "Runs", "Best", "Median", "Mean", "Worst", "Bound")
                .shares("Gap")
                .numbers("Seconds")
                .numbers(references.toArray(String[]::new));
        for (Row row : rows) {
            Figures all = row.figures();
            List<Object> cells =
                    new ArrayList<>(List.of(row.instance().label(), row.method().label()));
            cells.addAll(List.of(row.rank() == 0 ? Double.NaN : row.rank(), all.solved()));
            cells.addAll(List.of(all.best(), all.median(), all.mean(), all.worst(), all.bound(), all.gap()));
            cells.add(all.seconds());
            references.forEach(name -> cells.add(row.instance().references().getOrDefault(name, Double.NaN)));
            ranking.row(cells.toArray());
        }
        return ranking;
    }

    private void showUnsolved(PageContent sheet) {
        if (table.count(Outcome.Unsolved.class) == 0) {
            return;
        }
        DataTable unsolved = new DataTable().text("Run", "Outcome", "Message");
        table.outcomes().forEach((trial, outcome) -> {
            if (outcome instanceof Outcome.Unsolved run) {
                unsolved.row(trial.label(), run.word(), run.reason());
            }
        });
        sheet.table("Runs without a design", "They are left out of the figures above.", unsolved);
    }
}
