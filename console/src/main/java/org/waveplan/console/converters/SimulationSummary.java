package org.waveplan.console.converters;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.waveplan.api.Context;
import org.waveplan.api.Sampler;
import org.waveplan.api.Sampler.Estimate;
import org.waveplan.console.command.TextTable;
import org.waveplan.model.converters.Placement;

/** Analytic and simulated blocking side by side: of a placement, with no conversion and with full conversion. */
record SimulationSummary(Placed placed, List<Row> rows, long calls, double seconds) {
    private static final MathContext SAMPLED_DIGITS = new MathContext(5);

    /** One placement, under its name in JSON and in the table. */
    record Row(String key, String title, double analytic, Estimate simulated) {}

    static SimulationSummary measure(Placed placed, Sampler<Placement> sampler, Context context) {
        record Case(String key, String title, Placement placement) {}
        List<Row> rows = new ArrayList<>();
        Map<Placement, Estimate> estimates = new LinkedHashMap<>();
        long nanos = 0;
        for (Case each : List.of(
                new Case("placement", "this placement", placed.placement()),
                new Case("noConversion", "no conversion", Placement.of()),
                new Case("fullConversion", "full conversion", placed.fullConversion()))) {
            if (rows.isEmpty() || !context.stopped()) {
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
        String settings = parameters.entrySet().stream().map(Object::toString).collect(Collectors.joining(", "));
        new TextTable()
                .row("converters", placed.siteNames().isEmpty() ? "none" : String.join(", ", placed.siteNames()))
                .row("settings", settings + ", seed " + seed)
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

    void printJson(Map<String, Object> parameters, long seed, PrintWriter out) {
        try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
            json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET).useDefaultPrettyPrinter();
            json.writeStartObject();
            for (Row row : rows) {
                json.writeObjectFieldStart(row.key());
                json.writeNumberField("analytic", row.analytic());
                json.writeNumberField("simulated", row.simulated().mean());
                json.writeNumberField("low", row.simulated().low());
                json.writeNumberField("high", row.simulated().high());
                json.writeNumberField("calls", row.simulated().samples());
                json.writeEndObject();
            }
            json.writeObjectFieldStart("parameters");
            for (Map.Entry<String, Object> parameter : parameters.entrySet()) {
                json.writeObjectField(parameter.getKey(), parameter.getValue());
            }
            json.writeEndObject();
            json.writeNumberField("seed", seed);
            json.writeNumberField("seconds", seconds);
            json.writeNumberField("callsPerSecond", Math.round(calls / seconds));
            json.writeEndObject();
        } catch (IOException unwritable) {
            throw new UncheckedIOException(unwritable);
        }
        out.println();
    }

    private static String rounded(double value) {
        return TextTable.figure(new BigDecimal(value, SAMPLED_DIGITS).doubleValue());
    }
}
