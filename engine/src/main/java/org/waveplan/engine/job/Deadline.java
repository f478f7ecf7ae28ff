package org.waveplan.engine.job;

/** A moment on the monotonic clock, {@code seconds} after {@code originNanos}; infinite for no limit. */
record Deadline(long originNanos, double seconds) {
    static Deadline in(double seconds) {
        return new Deadline(System.nanoTime(), seconds);
    }

    double elapsed() {
        return (System.nanoTime() - originNanos) / 1e9;
    }

    double secondsLeft() {
        return Math.max(0, seconds - elapsed());
    }

    boolean passed() {
        return elapsed() >= seconds;
    }

    Deadline earlierBy(double reserve) {
        return new Deadline(originNanos, seconds - reserve);
    }
}
