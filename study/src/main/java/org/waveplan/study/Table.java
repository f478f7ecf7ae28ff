package org.waveplan.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.waveplan.study.Outcome.Solved;
import org.waveplan.study.Study.Cell;
import org.waveplan.study.Study.Instance;
import org.waveplan.study.Study.Method;
import org.waveplan.study.Study.Trial;

/**
 * The outcome of a study.
 *
 * @param rows by instance, and there by rank
 * @param totals one row for each method, by rank; none if there is only one instance
 */
public record Table(Study study, List<Row> rows, List<Row> totals, Map<Trial, Outcome> outcomes) {
    /** Means that differ by less than this share of their size are a tie. */
    private static final double TIE = 1e-6;

    /** One method on one instance, or on all. Methods that tie share a rank, and one without a design has rank 0. */
    public record Row(Instance instance, Method method, int rank, Figures figures) {}

    /** Statistics of the runs that have a design. A figure that does not exist is NaN. */
    public record Figures(
            int planned,
            int solved,
            double best,
            double median,
            double mean,
            double worst,
            double bound,
            double gap,
            double seconds) {
        int unsolved() {
            return planned - solved;
        }
    }

    public static Table of(Study study, Function<Trial, Outcome> outcomeOf) {
        Map<Trial, Outcome> outcomes = new LinkedHashMap<>();
        study.trials().forEach(trial -> outcomes.put(trial, outcomeOf.apply(trial)));
        List<Row> unranked = study.cells().stream()
                .map(cell -> new Row(cell.instance(), cell.method(), 0, figures(cell, outcomes)))
                .toList();
        List<List<Row>> byInstance = grouped(unranked, Row::instance);
        List<Row> totals =
                grouped(unranked, Row::method).stream().map(Table::total).toList();
        return new Table(
                study,
                byInstance.stream().flatMap(rows -> ranked(rows).stream()).toList(),
                byInstance.size() > 1 ? ranked(totals) : List.of(),
                outcomes);
    }

    /** Returns the names of the reference values, in the order of their first use. */
    public List<String> referenceNames() {
        return rows.stream()
                .flatMap(row -> row.instance().references().keySet().stream())
                .distinct()
                .toList();
    }

    public long count(Class<? extends Outcome> kind) {
        return outcomes.values().stream().filter(kind::isInstance).count();
    }

    /** Counts the runs by outcome, as in {@code 12 runs: 10 solved, 2 missing}. */
    public String progress() {
        Map<String, Long> counts = outcomes.values().stream()
                .collect(Collectors.groupingBy(Outcome::word, LinkedHashMap::new, Collectors.counting()));
        return counts.entrySet().stream()
                .map(count -> count.getValue() + " " + count.getKey())
                .collect(Collectors.joining(", ", outcomes.size() + (outcomes.size() == 1 ? " run: " : " runs: "), ""));
    }

    private static Figures figures(Cell cell, Map<Trial, Outcome> outcomes) {
        List<Solved> runs = cell.trials().stream()
                .map(outcomes::get)
                .filter(Solved.class::isInstance)
                .map(Solved.class::cast)
                .toList();
        double[] values = runs.isEmpty()
                ? new double[] {Double.NaN}
                : runs.stream().mapToDouble(Solved::value).sorted().toArray();
        return new Figures(
                cell.trials().size(),
                runs.size(),
                values[0],
                (values[(values.length - 1) / 2] + values[values.length / 2]) / 2,
                Arrays.stream(values).average().orElseThrow(),
                values[values.length - 1],
                mean(runs, Solved::bound),
                mean(runs, Solved::gap),
                mean(runs, Solved::seconds));
    }

    /** Adds up the instances that have a design, and their references, so that the two stay comparable. */
    private static Row total(List<Row> rows) {
        List<Row> done = rows.stream().filter(row -> row.figures().solved() > 0).toList();
        List<Figures> figures = done.stream().map(Row::figures).toList();
        Map<String, Double> references = new LinkedHashMap<>();
        done.forEach(row ->
                row.instance().references().forEach((name, value) -> references.merge(name, value, Double::sum)));
        done.forEach(
                row -> references.keySet().retainAll(row.instance().references().keySet()));
        return new Row(
                new Instance("total of " + done.size(), Map.of(), references),
                rows.get(0).method(),
                0,
                new Figures(
                        rows.stream().mapToInt(row -> row.figures().planned()).sum(),
                        figures.stream().mapToInt(Figures::solved).sum(),
                        sum(figures, Figures::best),
                        sum(figures, Figures::median),
                        sum(figures, Figures::mean),
                        sum(figures, Figures::worst),
                        sum(figures, Figures::bound),
                        mean(figures, Figures::gap),
                        sum(figures, Figures::seconds)));
    }

    private static List<Row> ranked(List<Row> rows) {
        List<Row> ranked = new ArrayList<>();
        Comparator<Figures> order = Comparator.comparingInt(Figures::unsolved).thenComparingDouble(Figures::mean);
        for (Row row :
                rows.stream().sorted(Comparator.comparing(Row::figures, order)).toList()) {
            int rank = row.figures().solved() == 0 ? 0 : ranked.size() + 1;
            if (!ranked.isEmpty() && tie(ranked.get(ranked.size() - 1).figures(), row.figures())) {
                rank = ranked.get(ranked.size() - 1).rank();
            }
            ranked.add(new Row(row.instance(), row.method(), rank, row.figures()));
        }
        return ranked;
    }

    private static boolean tie(Figures better, Figures worse) {
        return better.unsolved() == worse.unsolved() && worse.mean() - better.mean() <= TIE * worse.mean();
    }

    private static List<List<Row>> grouped(List<Row> rows, Function<Row, Object> key) {
        return List.copyOf(rows.stream()
                .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
                .values());
    }

    private static <T> double mean(List<T> items, ToDoubleFunction<T> figure) {
        return items.stream().mapToDouble(figure).average().orElse(Double.NaN);
    }

    private static <T> double sum(List<T> items, ToDoubleFunction<T> figure) {
        return items.isEmpty() ? Double.NaN : items.stream().mapToDouble(figure).sum();
    }
}
