package org.waveplan.engine.job;

import java.lang.reflect.InvocationTargetException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.waveplan.engine.plugin.Installed;
import org.waveplan.engine.plugin.Kind;
import org.waveplan.engine.plugin.PluginFailure;
import org.waveplan.engine.plugin.Services;

/**
 * One stretch of plug-in code with one selection of services, on a thread that can be left behind. A job is a series of
 * attempts: a new one after each swap, and a last one to finish the best design.
 */
final class Attempt {
    private static final long POLL_MILLIS = 25;
    private static final double SECONDS_BEFORE_INTERRUPT = 4;
    private static final double SECONDS_BEFORE_ABANDON = 6;

    private final Services services;
    private final Deadline deadline;
    private final Map<Selected, AtomicInteger> callsInside = new ConcurrentHashMap<>();
    private final AtomicReference<@Nullable RuntimeException> failure = new AtomicReference<>();
    private volatile boolean halted;
    private volatile boolean interrupted;
    private volatile boolean over;

    Attempt(Services services, Deadline deadline) {
        this.services = services;
        this.deadline = deadline;
    }

    /**
     * Runs the body until it returns. Once the deadline passes or {@code mustStop} holds, it is asked to stop, then
     * interrupted, and at last abandoned.
     *
     * @param owner who answers for the body
     */
    void supervise(Object owner, Runnable body, BooleanSupplier mustStop) {
        Thread thread = new Thread(() -> runGuarded(owner, body), "waveplan-search");
        thread.setDaemon(true);
        thread.start();
        while (isAliveAfterPoll(thread) && !stopped()) {
            if (mustStop.getAsBoolean()) {
                halted = true;
            }
        }
        Deadline sinceStop = Deadline.in(SECONDS_BEFORE_ABANDON);
        while (isAliveAfterPoll(thread) && !sinceStop.passed()) {
            if (sinceStop.elapsed() > SECONDS_BEFORE_INTERRUPT) {
                interrupted = true;
                thread.interrupt();
            }
        }
        if (thread.isAlive()) {
            fail(new PluginFailure(stuck().orElse(owner), "did not stop when asked to, and was abandoned"));
        }
        over = true;
    }

    boolean stopped() {
        return halted || deadline.passed();
    }

    /** Says whether the body was asked to stop for another reason than the clock. */
    boolean halted() {
        return halted;
    }

    double secondsLeft() {
        return deadline.secondsLeft();
    }

    Optional<RuntimeException> failure() {
        return Optional.ofNullable(failure.get());
    }

    /** Records the first failure, so that it counts even if a solver swallows it, and returns it for throwing. */
    RuntimeException fail(RuntimeException trouble) {
        if (!over) {
            failure.compareAndSet(null, trouble);
        }
        halted = true;
        return trouble;
    }

    /** Like {@link #fail}, for what a plug-in threw. Our own interrupt is not the fault, but that it took one. */
    RuntimeException blame(Object culprit, Throwable thrown) {
        boolean ours = interrupted
                && (thrown instanceof InterruptedException || thrown.getCause() instanceof InterruptedException);
        return fail(
                ours
                        ? new PluginFailure(culprit, "did not stop when asked to, and was interrupted")
                        : PluginFailure.blame(culprit, thrown));
    }

    /** Says whether any of its threads that still runs was left behind. */
    boolean over() {
        return over;
    }

    void renew(Installed service) throws InterruptedException, InvocationTargetException {
        services.renew(service);
    }

    /** Unwinds a thread that was left behind when it next calls the platform. */
    void requireLive() {
        if (over) {
            throw new CancellationException("the run is over");
        }
    }

    Collection<Selected> used() {
        return List.copyOf(callsInside.keySet());
    }

    boolean lostService() {
        return callsInside.keySet().stream()
                .anyMatch(member -> !member.service().registered());
    }

    Object instance(Installed service) {
        return services.instance(service).orElseThrow(() -> fail(PluginFailure.notStarted(service)));
    }

    /** Returns the guard for calls from the platform or a solver into another service. */
    Guard guard(Selected member) {
        boolean serial = member.service().kind().equals(Kind.EVALUATOR)
                && !member.service().declares("threadSafe");
        return new Guard(
                this,
                member.service(),
                callsInside.computeIfAbsent(member, unused -> new AtomicInteger()),
                serial ? services.turn(member.service()) : null);
    }

    /** Runs the platform's own check of what a plug-in handed in, and blames the plug-in if it fails. */
    <T> T check(Object culprit, Supplier<T> check) {
        try {
            return check.get();
        } catch (RuntimeException broken) {
            throw fail(PluginFailure.blame(culprit, broken));
        }
    }

    private void runGuarded(Object owner, Runnable body) {
        try {
            body.run();
        } catch (Throwable thrown) {
            blame(owner, thrown);
        }
    }

    private Optional<Object> stuck() {
        return callsInside.entrySet().stream()
                .filter(entry -> entry.getValue().get() > 0)
                .<Object>map(entry -> entry.getKey().service())
                .findFirst();
    }

    private boolean isAliveAfterPoll(Thread thread) {
        try {
            thread.join(POLL_MILLIS);
        } catch (InterruptedException asked) {
            halted = true;
        }
        return thread.isAlive();
    }
}
