package org.waveplan.problem.dynamic.model;

import org.waveplan.model.BadInputException;
import org.waveplan.model.FibreMap;
import org.waveplan.model.spectrum.Modes;

/**
 * The fibres and equipment that calls compete for.
 *
 * @param slots on each fibre
 * @param duplex whether a channel takes its slots in both directions
 */
public record Plant(FibreMap fibres, Modes modes, int slots, boolean duplex) {
    private static final int MOST_SLOTS = 1 << 16;

    /** Refuses what cannot be simulated with a {@link BadInputException}. */
    public Plant {
        if (slots < 1 || slots > MOST_SLOTS) {
            throw new BadInputException("--slots is " + slots + "; give 1 to " + MOST_SLOTS);
        }
        if (modes.size() == 0) {
            throw new BadInputException("there is no mode; give at least one, or leave --modes out for the fixed grid");
        }
        if (fibres.network().size() < 2) {
            throw new BadInputException("the network has no two nodes for a call to join");
        }
        for (int fibre = 0; fibre < fibres.fibreCount(); fibre++) {
            if (modes.needLengths() && fibres.length(fibre).isEmpty()) {
                throw new BadInputException("the modes have a reach, but the fibre " + fibres.describe(fibre)
                        + " has no length; give the network's lengths in km, or leave the reaches blank");
            }
            if (duplex && fibres.reverse(fibre) < 0) {
                throw new BadInputException("--duplex needs a fibre each way, but " + fibres.describe(fibre)
                        + " has none back; add it, or leave --duplex out");
            }
        }
    }

    public int size() {
        return fibres.network().size();
    }

    /** Returns the row of the slot grid that a fibre uses, which under duplex it shares with its reverse. */
    public int row(int fibre) {
        return duplex ? fibres.cable(fibre) : fibre;
    }
}
