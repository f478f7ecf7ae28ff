package org.waveplan.model.spectrum;

import org.waveplan.model.BadInputException;

/**
 * A demand for one channel, and for its backup if it is protected.
 *
 * @param name the user's name for it, or empty
 * @param rate in Gb/s, which is also what leaving it out costs
 * @param slots its own width without the guard, or 0 if a mode decides the width and the reach
 * @param reach in km, for a demand with its own width; otherwise {@link Mode#UNLIMITED}
 */
public record Request(
        String name, int source, int target, double rate, int slots, double reach, Protection protection) {
    /** Refuses numbers out of range with a {@link BadInputException}. */
    public Request {
        if (!(rate > 0) || Double.isInfinite(rate)) {
            throw new BadInputException("a demand has the rate " + rate + "; give a number above 0");
        }
        if (slots < 0 || !(reach >= 0)) {
            throw new BadInputException(
                    "a demand has " + slots + " slots and the reach " + reach + "; neither may be negative");
        }
        if (slots == 0 && reach != Mode.UNLIMITED) {
            throw new BadInputException("a demand states its reach but not its slots; give both, or use modes");
        }
    }

    /** Creates a demand without a name, whose mode decides its width and reach. */
    public Request(int source, int target, double rate, Protection protection) {
        this("", source, target, rate, 0, Mode.UNLIMITED, protection);
    }

    public boolean hasOwnWidth() {
        return slots > 0;
    }

    public boolean isProtected() {
        return protection != Protection.NONE;
    }
}
