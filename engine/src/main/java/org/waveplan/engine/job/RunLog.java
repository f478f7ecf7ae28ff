package org.waveplan.engine.job;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import org.waveplan.api.problem.RunRecord;

/** What happened during a search, for the result file. It holds no object of a plug-in. Thread-safe. */
final class RunLog {
    private final Consumer<String> listener;
    private final Set<String> notes = new LinkedHashSet<>();
    private final Map<String, List<Double>> series = new LinkedHashMap<>();
    private final List<RunRecord.Swap> swaps = new ArrayList<>();
    private final Map<String, RunRecord.Service> support = new LinkedHashMap<>();

    RunLog(Consumer<String> listener) {
        this.listener = listener;
    }

    synchronized void note(String message) {
        if (notes.add(message)) {
            listener.accept(message);
        }
    }

    synchronized void record(String name, double value) {
        if (Double.isFinite(value)) {
            series.computeIfAbsent(name, unused -> new ArrayList<>()).add(value);
        }
    }

    synchronized void swap(double seconds, Selected from, Selected to, double best) {
        OptionalDouble bestSoFar = Double.isFinite(best) ? OptionalDouble.of(best) : OptionalDouble.empty();
        swaps.add(new RunRecord.Swap(seconds, from.toRecord(), to.toRecord(), bestSoFar));
        note("going on with " + to.service());
    }

    synchronized void support(Selected member) {
        support.put(member.service().name(), member.toRecord());
    }

    synchronized RunRecord close(
            JobRequest request,
            Deadline budget,
            String ended,
            OptionalDouble score,
            Collection<Selected> selection,
            List<RunRecord.Progress> history) {
        List<RunRecord.Service> services = new ArrayList<>();
        selection.forEach(member -> services.add(member.toRecord()));
        services.addAll(support.values());
        return new RunRecord(
                request.words(),
                request.seed(),
                request.threads(),
                request.steps(),
                Double.isFinite(budget.seconds()) ? OptionalDouble.of(budget.seconds()) : OptionalDouble.empty(),
                budget.elapsed(),
                ended,
                score,
                services,
                List.copyOf(swaps),
                history,
                new LinkedHashMap<>(series),
                List.copyOf(notes));
    }
}
