package org.waveplan.search;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntConsumer;

/**
 * A fixed team of threads that work in rounds. Which worker gets which item never depends on timing, so workers may
 * keep state and a run still repeats. Close it, or its threads keep the bundle's classes alive.
 */
public final class Workers implements AutoCloseable {
    /** Work on one item of a round. */
    public interface Task {
        void run(int worker, int item);
    }

    private final int count;
    private final ExecutorService pool;

    public Workers(int count) {
        this.count = count;
        this.pool = Executors.newCachedThreadPool(task -> {
            Thread thread = new Thread(task, "waveplan-worker");
            thread.setDaemon(true);
            return thread;
        });
    }

    public int count() {
        return count;
    }

    /** Runs the task once for each worker, worker 0 on the calling thread, and waits for all of them. */
    public void each(IntConsumer task) {
        List<CompletableFuture<Void>> others = new ArrayList<>();
        for (int worker = 1; worker < count; worker++) {
            int number = worker;
            others.add(CompletableFuture.runAsync(() -> task.accept(number), pool));
        }
        task.accept(0);
        try {
            CompletableFuture.allOf(others.toArray(CompletableFuture<?>[]::new)).join();
        } catch (CompletionException wrapped) {
            if (wrapped.getCause() instanceof Error error) {
                throw error;
            }
            throw wrapped.getCause() instanceof RuntimeException cause ? cause : wrapped;
        }
    }

    /** Runs the task on every item below {@code items}, item {@code i} on worker {@code i % count}. */
    public void forEach(int items, Task task) {
        each(worker -> {
            for (int item = worker; item < items; item += count) {
                task.run(worker, item);
            }
        });
    }

    @Override
    public void close() {
        pool.shutdown();
    }
}
