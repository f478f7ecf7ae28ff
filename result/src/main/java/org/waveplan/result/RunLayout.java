package org.waveplan.result;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.waveplan.result.RunRecord.Progress;
import org.waveplan.result.RunRecord.Service;
import org.waveplan.result.RunRecord.Swap;

/** The member {@code run}. All of it may be absent, so that another program's design can be verified and reported. */
final class RunLayout {
    private RunLayout() {}

    static void write(RunRecord run, JsonOutput out) throws IOException {
        out.key("command").list(run.command(), out::text);
        out.key("seed").integer(run.seed());
        out.key("threads").integer(run.threads());
        if (run.steps().isPresent()) {
            out.key("steps").integer(run.steps().getAsLong());
        }
        out.optional("timeLimit", run.timeLimit());
        out.key("seconds").number(run.seconds());
        out.key("ended").text(run.ended());
        out.optional("score", run.score());
        out.key("services").objects(run.services(), service -> writeService(service, out));
        out.key("swaps").objects(run.swaps(), swap -> {
            out.key("seconds").number(swap.seconds());
            out.key("from").object(() -> writeService(swap.from(), out));
            out.key("to").object(() -> writeService(swap.to(), out));
            out.optional("best", swap.best());
        });
        out.key("history").objects(run.history(), progress -> {
            out.key("seconds").number(progress.seconds());
            out.key("best").number(progress.best());
            out.key("bound").number(progress.bound());
        });
        out.key("series").object(() -> {
            for (Map.Entry<String, List<Double>> series : run.series().entrySet()) {
                out.key(series.getKey()).list(series.getValue(), out::number);
            }
        });
        out.key("notes").list(run.notes(), out::text);
    }

    static RunRecord read(JsonValue run) {
        return new RunRecord(
                run.get("command").listOrEmpty(JsonValue::text),
                run.get("seed").orElse(JsonValue::longInteger, 1L),
                run.get("threads").orElse(JsonValue::integer, 1),
                run.get("steps").orElse(steps -> OptionalLong.of(steps.longInteger()), OptionalLong.empty()),
                run.get("timeLimit").optionalNumber(),
                run.get("seconds").optionalNumber().orElse(0),
                run.get("ended").orElse(JsonValue::text, "finished"),
                run.get("score").optionalNumber(),
                run.get("services").listOrEmpty(RunLayout::readService),
                run.get("swaps").listOrEmpty(RunLayout::readSwap),
                run.get("history").listOrEmpty(RunLayout::readProgress),
                run.get("series").map(series -> series.list(RunLayout::readScore)),
                run.get("notes").listOrEmpty(JsonValue::text));
    }

    private static void writeService(Service service, JsonOutput out) throws IOException {
        out.key("role").text(service.role());
        out.key("name").text(service.name());
        out.key("bundle").text(service.bundle());
        out.key("version").text(service.version());
        out.key("parameters").object(() -> {
            for (Map.Entry<String, Object> parameter : service.parameters().entrySet()) {
                out.key(parameter.getKey()).scalar(parameter.getValue());
            }
        });
    }

    private static Service readService(JsonValue service) {
        return new Service(
                service.get("role").text(),
                service.get("name").text(),
                service.get("bundle").orElse(JsonValue::text, ""),
                service.get("version").orElse(JsonValue::text, ""),
                service.get("parameters").map(JsonValue::scalar));
    }

    private static Swap readSwap(JsonValue swap) {
        return new Swap(
                swap.get("seconds").number(),
                readService(swap.get("from")),
                readService(swap.get("to")),
                swap.get("best").optionalNumber());
    }

    private static Progress readProgress(JsonValue progress) {
        return new Progress(
                progress.get("seconds").number(),
                readScore(progress.get("best")),
                progress.get("bound").optionalNumber().orElse(0));
    }

    /** The score of no design is infinite, which JSON holds as null. */
    private static double readScore(JsonValue score) {
        return score.optionalNumber().orElse(Double.POSITIVE_INFINITY);
    }
}
