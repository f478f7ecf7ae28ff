package org.waveplan.problem.spectrum.output;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.waveplan.api.json.JsonObject;
import org.waveplan.api.json.JsonValue;
import org.waveplan.model.BadInputException;

/**
 * What ties a plan to real equipment, and has no bearing on its validity.
 *
 * @param bandStart the lower edge of slot 0, in THz
 * @param names GNPy's names by their kind, with one for each node, link or demand; an empty one is unknown
 */
public record Deployment(double bandStart, Map<String, List<String>> names) {
    /** The lower edge of the usual 96 channels of 50 GHz in the C band. */
    public static final double C_BAND_START = 191.325;

    public static final Deployment PLAIN = new Deployment(C_BAND_START, Map.of());

    /** Of each node. */
    public static final String TRANSCEIVER = "transceiver";

    /** Of each node. */
    public static final String ROADM = "roadm";

    /** Of each link. */
    public static final String FIBRE = "fibre";

    /** Of each demand. */
    public static final String TRX_TYPE = "trx_type";

    /** Of each demand. */
    public static final String TRX_MODE = "trx_mode";

    static final double GHZ_PER_SLOT = 12.5;

    /** ITU-T G.694.1 counts centre frequencies from here, in steps of half a slot. */
    private static final double ANCHOR_THZ = 193.1;

    private static final double STEPS_PER_THZ = 160;

    /** Refuses a band that does not begin on the grid with a {@link BadInputException}. */
    public Deployment {
        double steps = (bandStart - ANCHOR_THZ) * STEPS_PER_THZ;
        if (!(bandStart > 100 && bandStart < 400) || Math.abs(steps - Math.rint(steps)) > 1e-6) {
            throw new BadInputException("the band starts at " + bandStart
                    + " THz; give 193.1 plus or minus a multiple of 0.00625, such as " + C_BAND_START);
        }
        names = new TreeMap<>(names);
    }

    public static Deployment read(JsonValue instance) {
        return new Deployment(
                instance.get("bandStart").orElse(JsonValue::number, C_BAND_START),
                instance.get("gnpy").map(list -> list.list(JsonValue::text)));
    }

    public JsonObject putInto(JsonObject instance) {
        JsonObject gnpy = new JsonObject();
        names.forEach(gnpy::put);
        instance.put("bandStart", bandStart);
        return names.isEmpty() ? instance : instance.put("gnpy", gnpy);
    }

    /** Returns a name, or the fallback if it is unknown. */
    String name(String kind, int index, String fallback) {
        List<String> known = names.getOrDefault(kind, List.of());
        return index < known.size() && !known.get(index).isEmpty() ? known.get(index) : fallback;
    }

    /** Returns the grid's N for a block. Its M is the width. */
    long centreNumber(int first, int width) {
        return Math.round((bandStart - ANCHOR_THZ) * STEPS_PER_THZ) + 2L * first + width;
    }

    double centreThz(int first, int width) {
        return (Math.round(ANCHOR_THZ * STEPS_PER_THZ) + centreNumber(first, width)) / STEPS_PER_THZ;
    }
}
