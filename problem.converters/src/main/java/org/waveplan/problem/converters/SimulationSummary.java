package org.waveplan.problem.converters;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.waveplan.api.Sampler;
import org.waveplan.api.Sampler.Estimate;
import org.waveplan.api.json.JsonObject;
import org.waveplan.api.report.Curves;
import org.waveplan.api.report.DataTable;
import org.waveplan.api.report.Sheet;
import org.waveplan.api.report.TextTable;
import org.waveplan.api.report.Words;
import org.waveplan.model.converters.Placement;

/** Analytic and simulated blocking side by side: of a placement, with no conversion and with full conversion. */
record SimulationSummary(Placed placed, List<Row> rows, long calls, double seconds) {
    private static final MathContext SAMPLED_DIGITS = new MathContext(5);

    /** One placement, under its name in JSON and in the table. */
    record Row(String key, String title, double analytic, Estimate simulated) {}

    static SimulationSummary measure(Placed placed, Sampler<Placement> sampler) {
        record Case(String key, String title, Placement placement) {}
        List<Row> rows = new ArrayList<>();
        Map<Placement, Estimate> estimates = new LinkedHashMap<>();
        long nanos = 0;
        for (Case each : List.of(
                new Case("placement", "this placement", placed.placement()),
                new Case("noConversion", "no conversion", Placement.of()),
                new Case("fullConversion", "full conversion", placed.fullConversion()))) {
            if (rows.isEmpty() || !Thread.currentThread().isInterrupted()) {
                long start = System.nanoTime();
                Estimate estimate = estimates.computeIfAbsent(each.placement(), sampler::estimate);
                nanos += System.nanoTime() - start;
                rows.add(new Row(each.key(), each.title(), placed.problem().objective(each.placement()), estimate));
            }
        }
        return new SimulationSummary(
                placed,
                rows,
                estimates.values().stream().mapToLong(Estimate::samples).sum(),
                nanos / 1e9);
    }

    void print(Map<String, Object> parameters, long seed, PrintWriter out) {
        TextTable table =
                new TextTable().row("blocking", "analytic", "simulated", "95% interval", "analytic / simulated");
        for (Row row : rows) {
            Estimate simulated = row.simulated();
            table.row(
                    row.title(),
                    row.analytic(),
                    rounded(simulated.mean()),
                    rounded(simulated.low()) + " to " + rounded(simulated.high()),
                    simulated.mean() > 0 ? String.format(Locale.ROOT, "%.2f", row.analytic() / simulated.mean()) : "-");
        }
        table.print(out);
        out.println();
        new TextTable()
                .row("converters", placed.siteNames().isEmpty() ? "none" : String.join(", ", placed.siteNames()))
                .row("settings", settings(parameters, seed))
                .row(
                        "run",
                        String.format(
                                Locale.ROOT,
                                "%d calls in %.2f s, %.0f calls a second",
                                calls,
                                seconds,
                                calls / seconds))
                .print(out);
    }

    void show(Map<String, Object> parameters, long seed, Sheet sheet) {
        Curves chart = new Curves("converters", "blocking probability");
        DataTable table = new DataTable().text("Case").numbers("Analytic", "Simulated", "Low", "High", "Calls");
        for (Row row : rows) {
            Estimate simulated = row.simulated();
            sheet.tile(
                    Words.capitalised(row.title()),
                    Words.percent(simulated.mean()),
                    "analytic: " + Words.percent(row.analytic()));
            chart.add("simulated", Curves.Style.DOTS, row.title(), simulated.mean(), simulated.low(), simulated.high());
            chart.add("analytic", Curves.Style.DOTS, row.title(), row.analytic());
            table.row(
                    row.title(),
                    row.analytic(),
                    simulated.mean(),
                    simulated.low(),
                    simulated.high(),
                    simulated.samples());
        }
        Estimate own = rows.get(0).simulated();
        sheet.say("With "
                + (placed.siteNames().isEmpty()
                        ? "no converter"
                        : "converters at " + String.join(", ", placed.siteNames()))
                + ", " + Words.percent(own.mean()) + " of the simulated calls were blocked (95% interval: "
                + Words.percent(own.low()) + " to " + Words.percent(own.high()) + "); the analytic model gives "
                + Words.percent(rows.get(0).analytic()) + ".");
        sheet.widePicture("Simulated and analytic blocking", "The simulated figures have their 95% intervals.", chart);
        sheet.table("Blocking", "Settings: " + settings(parameters, seed) + ".", table);
    }

    JsonObject json(Map<String, Object> parameters, long seed) {
        JsonObject json = new JsonObject();
        for (Row row : rows) {
            json.put(
                    row.key(),
                    new JsonObject()
                            .put("analytic", row.analytic())
                            .put("simulated", row.simulated().mean())
                            .put("low", row.simulated().low())
                            .put("high", row.simulated().high())
                            .put("calls", row.simulated().samples()));
        }
        JsonObject settings = new JsonObject();
        parameters.forEach(settings::put);
        return json.put("parameters", settings)
                .put("seed", seed)
                .put("seconds", seconds)
                .put("callsPerSecond", Math.round(calls / seconds));
    }

    private static String settings(Map<String, Object> parameters, long seed) {
        return parameters.entrySet().stream().map(Object::toString).collect(Collectors.joining(", ")) + ", seed "
                + seed;
    }

    private static String rounded(double value) {
        return TextTable.figure(new BigDecimal(value, SAMPLED_DIGITS).doubleValue());
    }
}
