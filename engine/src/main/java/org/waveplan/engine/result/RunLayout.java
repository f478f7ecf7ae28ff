package org.waveplan.engine.result;

import java.util.OptionalLong;
import org.waveplan.api.json.JsonObject;
import org.waveplan.api.json.JsonValue;
import org.waveplan.api.problem.RunRecord;
import org.waveplan.api.problem.RunRecord.Progress;
import org.waveplan.api.problem.RunRecord.Service;
import org.waveplan.api.problem.RunRecord.Swap;

/** The member {@code run}. All of it may be absent, so that another program's design can be verified and reported. */
final class RunLayout {
    private RunLayout() {}

    static JsonObject write(RunRecord run) {
        JsonObject json = new JsonObject()
                .put("command", run.command())
                .put("seed", run.seed())
                .put("threads", run.threads());
        run.steps().ifPresent(steps -> json.put("steps", steps));
        run.timeLimit().ifPresent(seconds -> json.put("timeLimit", seconds));
        json.put("seconds", run.seconds()).put("ended", run.ended());
        run.score().ifPresent(score -> json.put("score", score));
        JsonObject series = new JsonObject();
        run.series().forEach(series::put);
        return json.put("services", JsonObject.list(run.services(), RunLayout::writeService))
                .put("swaps", JsonObject.list(run.swaps(), RunLayout::writeSwap))
                .put("history", JsonObject.list(run.history(), RunLayout::writeProgress))
                .put("series", series)
                .put("notes", run.notes());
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

    private static JsonObject writeService(Service service) {
        JsonObject parameters = new JsonObject();
        service.parameters().forEach(parameters::put);
        return new JsonObject()
                .put("role", service.role())
                .put("name", service.name())
                .put("bundle", service.bundle())
                .put("version", service.version())
                .put("parameters", parameters);
    }

    private static JsonObject writeSwap(Swap swap) {
        JsonObject json = new JsonObject()
                .put("seconds", swap.seconds())
                .put("from", writeService(swap.from()))
                .put("to", writeService(swap.to()));
        swap.best().ifPresent(best -> json.put("best", best));
        return json;
    }

    private static JsonObject writeProgress(Progress at) {
        return new JsonObject()
                .put("seconds", at.seconds())
                .put("best", at.best())
                .put("bound", at.bound());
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
