package org.waveplan.search.spectrum;

import org.waveplan.api.json.JsonObject;
import org.waveplan.api.json.JsonValue;
import org.waveplan.model.spectrum.Mode;
import org.waveplan.model.spectrum.Modes;

/** How modes stand in a result file. */
public final class ModeJson {
    private ModeJson() {}

    /** Adds {@code modes} and {@code guard} to an object, and returns it. An unlimited reach is null. */
    public static JsonObject put(JsonObject owner, Modes modes) {
        return owner.put("modes", JsonObject.list(modes.list(), ModeJson::json)).put("guard", modes.guard());
    }

    public static Modes read(JsonValue owner) {
        return new Modes(
                owner.get("modes").listOrEmpty(ModeJson::mode),
                owner.get("guard").orElse(JsonValue::integer, 0));
    }

    private static JsonObject json(Mode mode) {
        JsonObject json = new JsonObject()
                .put("name", mode.name())
                .put("rate", mode.rate())
                .put("slots", mode.slots())
                .put("reach", mode.reach());
        if (!mode.transceiverType().isEmpty()) {
            json.put("transceiverType", mode.transceiverType());
        }
        return mode.transceiverMode().isEmpty() ? json : json.put("transceiverMode", mode.transceiverMode());
    }

    private static Mode mode(JsonValue json) {
        return new Mode(
                json.get("name").text(),
                json.get("rate").number(),
                json.get("slots").integer(),
                json.get("reach").optionalNumber().orElse(Mode.UNLIMITED),
                json.get("transceiverType").orElse(JsonValue::text, ""),
                json.get("transceiverMode").orElse(JsonValue::text, ""));
    }
}
