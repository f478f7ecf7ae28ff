package org.waveplan.model.spectrum;

import java.util.List;
import org.waveplan.model.BadInputException;

/**
 * The modes that channels may use, each known by its index, and the guard slots that every channel adds.
 *
 * @param guard in slots
 */
public record Modes(List<Mode> list, int guard) {
    /** The index that stands for no mode. */
    public static final int NONE = -1;

    /** Refuses a negative guard with a {@link BadInputException}. */
    public Modes {
        list = List.copyOf(list);
        if (guard < 0) {
            throw new BadInputException("the guard is " + guard + " slots; give 0 or more");
        }
    }

    /** Returns the fixed grid: one mode of unlimited reach, in which a rate of 1 is a lightpath of one slot. */
    public static Modes fixedGrid(int guard) {
        return new Modes(List.of(new Mode("fixed", 1, 1, Mode.UNLIMITED)), guard);
    }

    public int size() {
        return list.size();
    }

    public Mode get(int mode) {
        return list.get(mode);
    }

    /** Returns the slots that a channel of this many Gb/s takes in a mode, guard included. */
    public int width(int mode, double gbps) {
        Mode chosen = list.get(mode);
        return (int) Math.min(Integer.MAX_VALUE, (long) chosen.carriers(gbps) * chosen.slots() + guard);
    }

    /**
     * Returns the mode in which a channel is narrowest on a route of this length, or {@link #NONE} if none reaches.
     * Ties go to the fewest carriers, then to the longest reach, then to the first.
     */
    public int best(double gbps, double km) {
        int best = NONE;
        for (int mode = 0; mode < list.size(); mode++) {
            if (list.get(mode).reaches(km) && (best == NONE || isBetter(mode, best, gbps))) {
                best = mode;
            }
        }
        return best;
    }

    /** Says whether some mode has a limited reach, so that the lengths of the fibres are needed. */
    public boolean needLengths() {
        return list.stream().anyMatch(mode -> mode.reach() != Mode.UNLIMITED);
    }

    private boolean isBetter(int mode, int other, double gbps) {
        int order = Integer.compare(width(mode, gbps), width(other, gbps));
        if (order == 0) {
            order = Integer.compare(get(mode).carriers(gbps), get(other).carriers(gbps));
        }
        return order == 0 ? get(mode).reach() > get(other).reach() : order < 0;
    }
}
