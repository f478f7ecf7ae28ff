package org.waveplan.problem.dynamic.simulation;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.waveplan.api.dynamic.Policy;
import org.waveplan.api.problem.TaskRun.Service;
import org.waveplan.model.Traffic;
import org.waveplan.problem.dynamic.model.Blocking;
import org.waveplan.problem.dynamic.model.CallMix;
import org.waveplan.problem.dynamic.model.Plant;
import org.waveplan.problem.dynamic.network.LiveNetwork;
import org.waveplan.problem.dynamic.network.RouteCatalogue;
import org.waveplan.search.Workers;
import org.waveplan.search.blocking.calls.PoissonCalls;

/**
 * The replications at one load. They outlive a {@link #run}, so that after a hot swap the next goes on with the same
 * live calls. Threads work in rounds, between which the figures so far are added up.
 */
public final class Simulation {
    private static final long FIRST_ROUND_NANOS = 100_000_000;
    private static final long LONGEST_ROUND_NANOS = 2_000_000_000;

    private final Plant plant;
    private final OptionalDouble erlangs;
    private final Schedule schedule;
    private final IntFunction<Replication> starter;

    /** The replications before the first open one, added in their order so that rounding does not depend on timing. */
    private final Tally sum;

    private final TreeMap<Integer, Driver> open = new TreeMap<>();
    private final AtomicBoolean running = new AtomicBoolean();
    private int started;

    private Simulation(Plant plant, OptionalDouble erlangs, Schedule schedule, IntFunction<Replication> starter) {
        this.plant = plant;
        this.erlangs = erlangs;
        this.schedule = schedule;
        this.starter = starter;
        sum = emptyTally();
    }

    /** Prepares random calls. Each replication begins after the last has ended, so that all form one valid log. */
    public static Simulation of(
            RouteCatalogue routes, CallMix mix, double erlangs, Schedule schedule, long seed, CallLog log) {
        Traffic traffic = mix.spread(erlangs, routes.plant().fibres().network().nodes());
        double span = PoissonCalls.span(schedule.warmUp() + schedule.counted(0), erlangs);
        SplittableRandom streams = new SplittableRandom(seed);
        return new Simulation(
                routes.plant(),
                OptionalDouble.of(erlangs),
                schedule,
                index -> new Replication(
                        new LiveNetwork(routes, Optional.of(traffic), mix.rates()),
                        new PoissonCalls(traffic, mix.rates(), mix.holdingCap(), index * span, streams.split()),
                        schedule.warmUp(),
                        schedule.counted(index),
                        schedule.batchSize(),
                        log));
    }

    /** Prepares a trace, of whose distribution the policy is told only what is given here. */
    public static Simulation of(
            RouteCatalogue routes,
            Trace trace,
            Optional<Traffic> traffic,
            List<Double> rates,
            Schedule schedule,
            CallLog log) {
        return new Simulation(
                routes.plant(),
                OptionalDouble.empty(),
                schedule,
                index -> new Replication(
                        new LiveNetwork(routes, traffic, rates),
                        trace.calls(),
                        schedule.warmUp(),
                        schedule.calls(),
                        schedule.batchSize(),
                        log));
    }

    public boolean finished() {
        return started == schedule.replications() && open.isEmpty();
    }

    /**
     * Simulates until all calls are counted or the policy's context says stop. With one thread, the replications run in
     * their order.
     *
     * @param figures gets the figures so far now and then, and at the end, once a call has been counted
     */
    public void run(Service<Policy> policy, int threads, Consumer<Blocking> figures) {
        if (!running.compareAndSet(false, true)) {
            throw policy.fail("cannot take over, since the policy before it has not returned from a call");
        }
        try (Workers workers = new Workers(Math.min(threads, schedule.replications()))) {
            AtomicReference<@Nullable RuntimeException> failure = new AtomicReference<>();
            for (long round = FIRST_ROUND_NANOS;
                    !finished() && failure.get() == null && !policy.context().stopped();
                    round = Math.min(2 * round, LONGEST_ROUND_NANOS)) {
                long end = System.nanoTime() + round;
                workers.each(worker -> work(policy, end, failure));
                figures().ifPresent(figures);
            }
            RuntimeException thrown = failure.get();
            if (thrown != null) {
                throw thrown;
            }
        } finally {
            open.values().forEach(Driver::unbind);
            running.set(false);
        }
    }

    /** Keeps a failure for later, so that no worker is still at work when the run ends. */
    private void work(Service<Policy> policy, long end, AtomicReference<@Nullable RuntimeException> failure) {
        while (System.nanoTime() - end < 0
                && failure.get() == null
                && !policy.context().stopped()) {
            Driver driver = claim();
            if (driver == null) {
                return;
            }
            try {
                driver.drive(policy, end);
            } catch (RuntimeException thrown) {
                failure.compareAndSet(null, thrown);
            } finally {
                release(driver);
            }
        }
    }

    private synchronized @Nullable Driver claim() {
        for (Driver driver : open.values()) {
            if (driver.claim()) {
                return driver;
            }
        }
        if (started == schedule.replications()) {
            return null;
        }
        open.put(started, new Driver(starter.apply(started), started));
        started++;
        return claim();
    }

    private synchronized void release(Driver driver) {
        driver.release();
        while (!open.isEmpty() && open.firstEntry().getValue().isDone()) {
            sum.addAll(open.pollFirstEntry().getValue().tally());
        }
    }

    private Optional<Blocking> figures() {
        Tally all = emptyTally();
        all.addAll(sum);
        open.values().forEach(driver -> all.addAll(driver.tally()));
        return all.isEmpty() ? Optional.empty() : Optional.of(all.blocking(erlangs, schedule.warmUp()));
    }

    private Tally emptyTally() {
        return new Tally(plant.size(), plant.fibres().fibreCount(), plant.slots());
    }
}
