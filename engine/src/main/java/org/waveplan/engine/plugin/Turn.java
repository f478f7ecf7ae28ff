package org.waveplan.engine.plugin;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BooleanSupplier;

/** The right to call a service that is not thread-safe, which all jobs share. */
public final class Turn {
    private static final long POLL_MILLIS = 50;

    private final ReentrantLock lock = new ReentrantLock(true);
    private volatile BooleanSupplier holderLeftBehind = () -> false;

    /**
     * Waits a moment for the turn, and says whether it came.
     *
     * @param leftBehind whether the caller's job has given up on this call
     */
    public boolean tryTake(BooleanSupplier leftBehind) throws InterruptedException {
        if (!lock.tryLock(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
            return false;
        }
        holderLeftBehind = leftBehind;
        return true;
    }

    public void giveBack() {
        if (lock.getHoldCount() == 1) {
            holderLeftBehind = () -> false;
        }
        lock.unlock();
    }

    /** Says whether a call that was given up on holds the turn, which may then never come. */
    public boolean lost() {
        return holderLeftBehind.getAsBoolean();
    }
}
