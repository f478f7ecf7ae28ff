package org.waveplan.engine.job;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.waveplan.api.Context;
import org.waveplan.api.Evaluator;
import org.waveplan.api.Parameters;
import org.waveplan.api.command.Invocation;
import org.waveplan.engine.plugin.Installed;
import org.waveplan.engine.plugin.Kind;
import org.waveplan.engine.plugin.ParameterSheet;
import org.waveplan.engine.plugin.PluginFailure;
import org.waveplan.engine.plugin.Services;
import org.waveplan.model.BadInputException;
import org.waveplan.model.Problem;

/** The context of an evaluator outside any job. It has no clock, and stops when Ctrl-C interrupts the command's thread. */
public record LoneEvaluator(Parameters parameters, long seed, Consumer<String> notes, Thread thread)
        implements Context {
    /** Binds an evaluator for the calling thread; an unknown name or setting is bad input. */
    @SuppressWarnings("unchecked") // The service was chosen by its kind of problem.
    public static <D> Invocation.Evaluation<D> bind(
            Services services,
            Problem<D> problem,
            String name,
            Map<String, String> settings,
            long seed,
            Consumer<String> notes) {
        Installed service = services.require(Kind.EVALUATOR, problem.kind(), name);
        Map<String, Object> values = values(services.parameters(service), service, settings);
        Evaluator<Problem<D>, D> evaluator = (Evaluator<Problem<D>, D>) services.started(service);
        try {
            Context context = new LoneEvaluator(Parameters.of(values), seed, notes, Thread.currentThread());
            return new Invocation.Evaluation<>(evaluator.bind(problem, context), values);
        } catch (RuntimeException | LinkageError thrown) {
            throw PluginFailure.blame(service, thrown);
        }
    }

    private static Map<String, Object> values(ParameterSheet sheet, Installed service, Map<String, String> settings) {
        Map<String, String> own = new LinkedHashMap<>();
        settings.forEach((key, value) -> {
            String bare = key.replaceFirst("^evaluator\\.", "");
            if (!sheet.keys().contains(bare)) {
                throw new BadInputException("--set " + key + ": no such parameter; evaluator '" + service.name()
                        + "' has " + String.join(", ", sheet.keys()));
            }
            own.put(bare, value);
        });
        return sheet.values(own);
    }

    @Override
    public boolean stopped() {
        return thread.isInterrupted();
    }

    @Override
    public double secondsLeft() {
        return Double.POSITIVE_INFINITY;
    }

    @Override
    public void note(String message) {
        notes.accept(message);
    }
}
