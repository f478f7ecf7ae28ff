package org.waveplan.engine.job;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.waveplan.api.Scorer;
import org.waveplan.engine.plugin.Installed;
import org.waveplan.engine.plugin.PluginFailure;
import org.waveplan.engine.plugin.Turn;

/**
 * Stands between a caller and a service: it takes turns where the service is not thread-safe, and lays whatever goes
 * wrong inside at that service's door.
 */
record Guard(
        Attempt attempt,
        Installed service,
        AtomicInteger callsInside,
        @Nullable Turn turn) {
    /** How many polls a call that was given up on still has to return. */
    private static final int POLLS_FOR_LOST_TURN = 20;

    <T extends @Nullable Object> T call(Callable<T> work) {
        attempt.requireLive();
        callsInside.incrementAndGet();
        try {
            return turn == null ? work.call() : inTurn(turn, work);
        } catch (InvocationTargetException wrapped) {
            throw attempt.blame(service, Objects.requireNonNull(wrapped.getCause()));
        } catch (Throwable thrown) {
            throw attempt.blame(service, thrown);
        } finally {
            callsInside.decrementAndGet();
        }
    }

    /** Returns a guarded scorer that keeps every API interface of the original, so that speed survives the guard. */
    @SuppressWarnings("unchecked")
    <D> Scorer<D> around(Scorer<D> scorer) {
        Set<Class<?>> interfaces = new LinkedHashSet<>();
        collectApiInterfaces(scorer.getClass(), interfaces);
        return (Scorer<D>) Proxy.newProxyInstance(
                Scorer.class.getClassLoader(),
                interfaces.toArray(Class<?>[]::new),
                (proxy, method, arguments) -> checked(method, call(() -> method.invoke(scorer, arguments))));
    }

    private @Nullable Object checked(Method method, @Nullable Object answer) {
        if (answer instanceof Double number && (number.isNaN() || number == Double.NEGATIVE_INFINITY)) {
            throw attempt.fail(new PluginFailure(service, "returned " + number + " from " + method.getName()));
        }
        return answer;
    }

    private <T extends @Nullable Object> T inTurn(Turn shared, Callable<T> work) throws Exception {
        await(shared);
        try {
            return work.call();
        } finally {
            shared.giveBack();
        }
    }

    private void await(Turn shared) throws InvocationTargetException {
        try {
            for (int lostPolls = 0; !shared.tryTake(attempt::over); lostPolls = shared.lost() ? lostPolls + 1 : 0) {
                attempt.requireLive();
                if (lostPolls == POLLS_FOR_LOST_TURN) {
                    // The hung call may yet wake up inside the old object. With a new one, this failure becomes a swap.
                    attempt.renew(service);
                    throw new PluginFailure(service, "still hangs in an earlier job; update or restart its bundle");
                }
            }
        } catch (InterruptedException outOfTime) {
            throw new PluginFailure(service, "did not stop when asked to, in a call of this job or another");
        }
    }

    private static void collectApiInterfaces(@Nullable Class<?> type, Set<Class<?>> found) {
        if (type == null) {
            return;
        }
        if (type.isInterface() && type.getClassLoader() == Scorer.class.getClassLoader()) {
            found.add(type);
        }
        collectApiInterfaces(type.getSuperclass(), found);
        for (Class<?> implemented : type.getInterfaces()) {
            collectApiInterfaces(implemented, found);
        }
    }
}
