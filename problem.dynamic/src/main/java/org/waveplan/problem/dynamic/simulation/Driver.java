package org.waveplan.problem.dynamic.simulation;

import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.waveplan.api.Context;
import org.waveplan.api.Parameters;
import org.waveplan.api.dynamic.Policy;
import org.waveplan.api.problem.TaskRun.Service;

/** Runs one replication under its own instance of the policy, on whichever thread has claimed it. */
final class Driver {
    /** Calls are offered in chunks of about this long, so that neither a quick nor a slow policy delays a stop. */
    private static final long CHUNK_NANOS = 2_000_000;

    private static final int LARGEST_CHUNK = 4096;

    private final Replication replication;
    private final int number;
    private @Nullable Policy bound;
    private int chunk = 1;
    private boolean claimed;

    /** The service's context with a seed for one replication, which has nothing to do with that of the calls. */
    private record OwnSeed(Context context, long seed) implements Context {
        @Override
        public Parameters parameters() {
            return context.parameters();
        }

        @Override
        public boolean stopped() {
            return context.stopped();
        }

        @Override
        public double secondsLeft() {
            return context.secondsLeft();
        }

        @Override
        public void note(String message) {
            context.note(message);
        }
    }

    Driver(Replication replication, int number) {
        this.replication = replication;
        this.number = number;
    }

    /** Takes the replication for the calling thread, if it is free and has calls left. */
    boolean claim() {
        if (claimed || replication.finished()) {
            return false;
        }
        claimed = true;
        return true;
    }

    void release() {
        claimed = false;
    }

    boolean isDone() {
        return !claimed && replication.finished();
    }

    Tally tally() {
        return replication.tally();
    }

    /** Lets go of the policy, whose bundle may be on its way out. */
    void unbind() {
        bound = null;
        chunk = 1;
    }

    /** Offers calls until a moment of {@link System#nanoTime}, a stop, or the last call. */
    void drive(Service<Policy> policy, long end) {
        for (long now = System.nanoTime();
                now - end < 0 && !replication.finished() && !policy.context().stopped(); ) {
            policy.call(() -> offerChunk(policy));
            long before = now;
            now = System.nanoTime();
            chunk = now - before < CHUNK_NANOS ? Math.min(2 * chunk, LARGEST_CHUNK) : Math.max(1, chunk / 2);
        }
    }

    private void offerChunk(Service<Policy> policy) {
        if (bound == null) {
            long seed = new SplittableRandom(~policy.context().seed()).nextLong() + number;
            bound = policy.instance()
                    .bind(replication.view(), new OwnSeed(policy.context(), new SplittableRandom(seed).nextLong()));
            if (bound == null) {
                throw policy.fail("returned null from bind");
            }
        }
        try {
            replication.offer(bound, chunk);
        } catch (WrongAnswerException wrong) {
            throw policy.fail(String.valueOf(wrong.getMessage()));
        }
    }
}
