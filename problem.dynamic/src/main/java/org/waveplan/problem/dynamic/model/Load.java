package org.waveplan.problem.dynamic.model;

import org.waveplan.model.BadInputException;

/** Where the calls come from. */
public sealed interface Load {
    /** Calls that are drawn at random. */
    sealed interface Drawn extends Load {
        CallMix mix();
    }

    /** So many arrivals per unit of time. */
    record Fixed(CallMix mix, double erlangs) implements Drawn {
        /** Outside these, the clock of a long run loses the digits that tell calls apart. */
        public static final double LEAST = 1e-3;

        public static final double MOST = 1e7;

        /** Refuses a load outside the limits with a {@link BadInputException}. */
        public Fixed {
            if (!(erlangs >= LEAST && erlangs <= MOST)) {
                throw new BadInputException("--erlangs is " + erlangs + "; give a load from 0.001 to 10000000");
            }
        }
    }

    /** As many arrivals as block this share of the calls. */
    record Target(CallMix mix, double blocking) implements Drawn {
        private static final double LEAST = 1e-9;
        private static final double MOST = 0.5;

        /** Refuses a share outside the limits with a {@link BadInputException}. */
        public Target {
            if (!(blocking >= LEAST && blocking <= MOST)) {
                throw new BadInputException("--target is " + blocking
                        + "; give a share of the calls from 1e-9 to 0.5, such as 0.001 for 0.1%");
            }
        }
    }

    /** The calls of a file, known by the SHA-256 of their figures. */
    record Trace(String digest) implements Load {}
}
