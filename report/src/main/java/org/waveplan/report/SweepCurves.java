package org.waveplan.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.waveplan.api.report.Curves;
import org.waveplan.api.report.Curves.Style;
import org.waveplan.api.report.Words;
import org.waveplan.report.page.PageContent;
import org.waveplan.study.Study;
import org.waveplan.study.Table.Figures;
import org.waveplan.study.Table.Row;

/** For each swept key and each input, a chart with one curve for each combination of all else that varies. */
record SweepCurves(Study study, List<Row> rows, String measure) {
    private static final int MOST_CHARTS = 12;
    private static final String NUMBER = "-?\\d+\\.?\\d*([eE]-?\\d+)?";

    private record Chart(String key, String input) {}

    void show(PageContent sheet) {
        Map<Chart, List<Row>> charts = rows.stream()
                .filter(row -> row.figures().solved() > 0)
                .flatMap(row -> swept(row).keySet().stream()
                        .map(key -> Map.entry(new Chart(key, row.instance().input()), row)))
                .collect(Collectors.groupingBy(
                        Map.Entry::getKey,
                        LinkedHashMap::new,
                        Collectors.mapping(Map.Entry::getValue, Collectors.toList())));
        charts.entrySet()
                .removeIf(
                        chart -> values(chart.getKey().key(), chart.getValue()).size() < 2);
        charts.entrySet().stream().limit(MOST_CHARTS).forEach(chart -> {
            String key = chart.getKey().key();
            sheet.picture(
                    Words.capitalised(measure) + " against " + Study.sweptName(key),
                    chart.getKey().input() + ": the mean over the seeds, and their range.",
                    curves(key, chart.getValue()));
        });
    }

    private Curves curves(String key, List<Row> rows) {
        Curves curves = new Curves(Study.sweptName(key), measure);
        List<String> values = values(key, rows);
        boolean numeric = values.stream().allMatch(value -> value.matches(NUMBER));
        for (String value : values) {
            Object x = numeric ? Double.valueOf(value) : value;
            for (Row row : rows) {
                if (value.equals(swept(row).get(key))) {
                    addPoint(curves, key, x, row);
                }
            }
        }
        return curves;
    }

    private static void addPoint(Curves curves, String key, Object x, Row row) {
        Figures all = row.figures();
        String series = Study.label(row.method().service(), without(key, swept(row)));
        curves.add(series, Style.LINE, x, all.mean(), all.best(), all.worst());
        Map<String, String> instance = without(key, row.instance().swept());
        row.instance()
                .references()
                .forEach((name, value) -> curves.add(Study.label(name, instance), Style.GUIDE, x, value));
    }

    /** Returns the values that these rows have for a key, in the study file's order. */
    private List<String> values(String key, List<Row> some) {
        return study.cells().stream()
                .map(cell -> cell.instance()
                        .swept()
                        .getOrDefault(key, cell.method().swept().getOrDefault(key, "")))
                .distinct()
                .filter(value ->
                        some.stream().anyMatch(row -> value.equals(swept(row).get(key))))
                .toList();
    }

    private static Map<String, String> swept(Row row) {
        Map<String, String> swept = new LinkedHashMap<>(row.instance().swept());
        swept.putAll(row.method().swept());
        return swept;
    }

    private static Map<String, String> without(String key, Map<String, String> swept) {
        Map<String, String> rest = new LinkedHashMap<>(swept);
        rest.remove(key);
        return rest;
    }
}
