package org.waveplan.engine.job;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.Lock;
import org.jspecify.annotations.Nullable;
import org.waveplan.api.Scorer;
import org.waveplan.engine.plugin.Installed;
import org.waveplan.engine.plugin.PluginFailure;

/**
 * Stands between a caller and a service: it takes turns where the service is not thread-safe, and lays whatever goes
 * wrong inside at that service's door.
 */
record Guard(
        Attempt attempt,
        Installed service,
        AtomicInteger callsInside,
        @Nullable Lock turn) {
    private static final long TURN_POLL_MILLIS = 50;

    <T extends @Nullable Object> T call(Callable<T> work) {
        attempt.requireLive();
        callsInside.incrementAndGet();
        try {
            return turn == null ? work.call() : inTurn(turn, work);
        } catch (InvocationTargetException wrapped) {
            throw attempt.fail(PluginFailure.blame(service, Objects.requireNonNull(wrapped.getCause())));
        } catch (Throwable thrown) {
            throw attempt.fail(PluginFailure.blame(service, thrown));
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

    private <T extends @Nullable Object> T inTurn(Lock lock, Callable<T> work) throws Exception {
        while (true) {
            if (lock.tryLock(TURN_POLL_MILLIS, TimeUnit.MILLISECONDS)) {
                try {
                    return work.call();
                } finally {
                    lock.unlock();
                }
            }
            attempt.requireLive();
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
