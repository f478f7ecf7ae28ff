package org.waveplan.study;

/** What has become of a run. */
public sealed interface Outcome {
    /** It has a valid design. The value is the study's measure. */
    record Solved(String objectiveName, double value, double bound, double gap, double seconds) implements Outcome {
        @Override
        public String word() {
            return "solved";
        }
    }

    /** It ended without a design. */
    sealed interface Unsolved extends Outcome {
        /** Returns the command's own message. */
        String reason();
    }

    /** It ended properly without a feasible design. */
    record NoDesign(String reason) implements Unsolved {
        @Override
        public String word() {
            return "no design";
        }
    }

    /** It went wrong, and is worth another try. */
    record Failed(String reason) implements Unsolved {
        @Override
        public String word() {
            return "failed";
        }
    }

    /** It has not run to its end. */
    record Missing() implements Outcome {
        @Override
        public String word() {
            return "missing";
        }
    }

    /** Returns {@code solved}, {@code no design}, {@code failed} or {@code missing}. */
    String word();
}
