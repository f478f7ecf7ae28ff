package org.waveplan.problem.spectrum.input;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.waveplan.api.input.Table;
import org.waveplan.api.input.Volumes;
import org.waveplan.model.BadInputException;
import org.waveplan.model.spectrum.Mode;
import org.waveplan.model.spectrum.Protection;
import org.waveplan.model.spectrum.Request;

/** Turns the rows of a demands file into one request for each channel. For one use. */
public final class Demands {
    /** The further columns that a demand may have. */
    public static final List<String> COLUMNS =
            List.of("slots", "reach", "protection", "id", "trx_type", "trx_mode", "spacing");

    private static final int MOST_CHANNELS = 1_000_000;
    private static final double GHZ_PER_SLOT = 12.5;
    private static final double ROUNDING = 1e-9;

    private final Volumes volumes;
    private final Table columns;
    private final boolean hasModes;
    private final OptionalDouble rate;
    private final Protection protection;
    private final List<Request> requests = new ArrayList<>();
    private final List<Integer> rows = new ArrayList<>();

    /**
     * Prepares to read.
     *
     * @param hasModes false on the fixed grid
     * @param rate the most that one channel carries
     * @param protection for the rows that name none
     */
    public Demands(Volumes volumes, boolean hasModes, OptionalDouble rate, Protection protection) {
        this.volumes = volumes;
        this.hasModes = hasModes;
        this.rate = rate;
        this.protection = protection;
        columns = volumes.columns();
    }

    /** Reads volumes as traffic, or on the fixed grid without a rate as counts of lightpaths. */
    public Demands ofTraffic() {
        for (int row = 0; row < volumes.size(); row++) {
            int slots = ownSlots(row);
            if (slots > 0 && !isBlank(row, "slots")) {
                add(row, 1, volumes.gbps(row), slots);
            } else if (!hasModes && slots == 0) {
                add(row, rate.isPresent() ? channels(volumes.volume(row)) : whole(row), 1, 0);
            } else if (!volumes.hasVolume(row)) {
                add(row, 1, rate.orElse(1), slots);
            } else {
                split(row, slots);
            }
        }
        return this;
    }

    /**
     * Reads volumes as counts of lightpaths, each of this many Gb/s.
     *
     * @param paired whether each row is followed by its reverse, which a duplex channel covers too
     */
    public Demands ofLightpaths(double gbps, boolean paired) {
        for (int row = 0; row < volumes.size(); row += paired ? 2 : 1) {
            long count = whole(row);
            if (!hasModes) {
                add(row, count, 1, 0);
            }
            for (long lightpath = 0; hasModes && lightpath < count; lightpath++) {
                split(row, gbps, 0);
            }
        }
        return this;
    }

    public List<Request> requests() {
        return List.copyOf(requests);
    }

    /** Returns a column's text for each request, or nothing if the file lacks it. */
    public List<String> column(String name) {
        return columns.has(name)
                ? rows.stream().map(row -> columns.text(row, name)).toList()
                : List.of();
    }

    /** Without modes, a GNPy request is as wide as its spacing. */
    private int ownSlots(int row) {
        if (!isBlank(row, "slots")) {
            if (columns.count(row, "slots") == 0) {
                throw columns.refusal(row, "slots", "a channel takes 1 slot or more; leave it blank to use the modes");
            }
            return columns.count(row, "slots");
        }
        if (!isBlank(row, "reach")) {
            throw columns.refusal(row, "reach", "a reach needs the demand's own slots too; give both, or use --modes");
        }
        if (hasModes || isBlank(row, "spacing")) {
            return 0;
        }
        if (columns.number(row, "spacing") <= 0) {
            throw columns.refusal(row, "spacing", "give the carrier's width in GHz, above 0");
        }
        return (int) Math.ceil(columns.number(row, "spacing") / GHZ_PER_SLOT * (1 - ROUNDING));
    }

    private void split(int row, int slots) {
        split(row, volumes.gbps(row), slots);
    }

    private void split(int row, double gbps, int slots) {
        long full = rate.isPresent() ? channels(gbps) - 1 : 0;
        add(row, full, rate.orElse(gbps), slots);
        // In decimals, so that the rest of 0.3 after two channels of 0.1 is 0.1.
        double rest = BigDecimal.valueOf(gbps)
                .subtract(BigDecimal.valueOf(rate.orElse(0)).multiply(BigDecimal.valueOf(full)))
                .doubleValue();
        add(row, 1, Math.min(rest, rate.orElse(rest)), slots);
    }

    private long channels(double volume) {
        return (long) Math.max(1, Math.ceil(volume / rate.orElseThrow() - ROUNDING));
    }

    private long whole(int row) {
        double volume = volumes.volume(row);
        if (volume != Math.rint(volume)) {
            throw new BadInputException("the demand "
                    + volumes.nodes().describe(volumes.source(row), volumes.target(row)) + " has the volume " + volume
                    + ", which is no count of lightpaths; give --modes, or --rate for the volume of one lightpath");
        }
        return (long) volume;
    }

    private void add(int row, long count, double gbps, int slots) {
        if (count > MOST_CHANNELS - requests.size()) {
            throw new BadInputException("the demands ask for more than " + MOST_CHANNELS
                    + " channels; if volumes are Gb/s, give --modes or a higher --rate");
        }
        double reach = isBlank(row, "reach") ? Mode.UNLIMITED : columns.number(row, "reach");
        if (reach < 0) {
            throw columns.refusal(row, "reach", "give km, 0 or more, or nothing for no limit");
        }
        for (long channel = 0; channel < count; channel++) {
            requests.add(new Request(
                    columns.text(row, "id"),
                    volumes.source(row),
                    volumes.target(row),
                    gbps,
                    slots,
                    reach,
                    protection(row)));
            rows.add(row);
        }
    }

    private Protection protection(int row) {
        return switch (columns.text(row, "protection").toLowerCase(Locale.ROOT)) {
            case "" -> protection;
            case "none" -> Protection.NONE;
            case "dedicated", "1+1" -> Protection.DEDICATED;
            case "shared" -> Protection.SHARED;
            default -> throw columns.refusal(row, "protection", "give none, dedicated or shared, or leave it blank");
        };
    }

    private boolean isBlank(int row, String column) {
        return columns.text(row, column).isEmpty();
    }
}
