package org.waveplan.search.parallel;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.Phaser;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.waveplan.api.Run;
import org.waveplan.search.Budget;
import org.waveplan.search.Workers;

/**
 * One {@link SearchThread} for each thread of a run, and the best design that they share. Under a step budget the threads meet
 * after equal amounts of effort, and only then are their offers passed on, in the threads' order. Under a time budget
 * they never wait for each other.
 *
 * @param <D> the kind of design
 */
public final class ParallelSearch<D> implements AutoCloseable {
    /** The units of {@link Effort} in one step of the budget. */
    public static final long STEP = 100_000;

    /** A design with its score. */
    public record Scored<D>(D design, double score) {}

    private final Run<?> run;
    private final Consumer<Scored<D>> receiver;
    private final Budget budget;
    private final Workers workers;
    private final List<SearchThread<D>> threads;
    private Phaser meeting = new Phaser();
    private volatile @Nullable Scored<D> best;
    private volatile boolean halted;

    /** Creates threads whose scores are those of the run's evaluator. */
    public ParallelSearch(Run<D> run) {
        this(run, offer -> run.offer(offer.design(), offer.score()));
    }

    /** Creates threads that hand each design that is their best so far to the receiver, one call at a time. */
    public ParallelSearch(Run<?> run, Consumer<Scored<D>> receiver) {
        this.run = run;
        this.receiver = receiver;
        this.budget = new Budget(run);
        this.workers = new Workers(run.threads());
        this.threads = IntStream.range(0, run.threads())
                .mapToObj(index -> new SearchThread<>(this, index, run.random(index)))
                .toList();
    }

    public List<SearchThread<D>> all() {
        return threads;
    }

    public Optional<Scored<D>> best() {
        return Optional.ofNullable(best);
    }

    /** Runs the task on every thread at once, and returns when all have ended and their offers are passed on. */
    public void each(Consumer<SearchThread<D>> task) {
        meeting = new Phaser(threads.size()) {
            @Override
            protected boolean onAdvance(int phase, int parties) {
                collect();
                return parties == 0;
            }
        };
        workers.each(index -> {
            boolean ended = false;
            try {
                task.accept(threads.get(index));
                meeting.arriveAndDeregister();
                ended = true;
            } finally {
                if (!ended) {
                    halted = true;
                    meeting.forceTermination();
                }
            }
        });
    }

    /** Passes on the offers that threads hold. Call it only while no thread runs. */
    public void collect() {
        for (SearchThread<D> thread : threads) {
            thread.takeOffer().ifPresent(this::publish);
        }
        pollStop();
    }

    synchronized void publish(Scored<D> offer) {
        Scored<D> known = best;
        if (known == null || offer.score() < known.score()) {
            best = offer;
            receiver.accept(offer);
        }
    }

    boolean inLockstep() {
        return run.steps().isPresent();
    }

    void meet() {
        meeting.arriveAndAwaitAdvance();
    }

    void pollStop() {
        if (run.stopped()) {
            halted = true;
        }
    }

    boolean halted() {
        return halted;
    }

    /** Returns the share of the budget that is used, as a thread with this effort sees it. */
    double progress(long effort) {
        return inLockstep()
                ? effort / (Math.max(1e-9, (double) run.steps().getAsLong()) * STEP / threads.size())
                : budget.progress();
    }

    @Override
    public void close() {
        workers.close();
    }
}
