package org.waveplan.console.converters;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import org.waveplan.api.Context;
import org.waveplan.api.Evaluator;
import org.waveplan.api.Parameters;
import org.waveplan.api.Sampler;
import org.waveplan.console.command.Command;
import org.waveplan.console.command.CommandName;
import org.waveplan.console.command.ExitCode;
import org.waveplan.console.command.Invocation;
import org.waveplan.console.job.PluginFailure;
import org.waveplan.console.plugin.Installed;
import org.waveplan.console.plugin.Kind;
import org.waveplan.console.plugin.ParameterSheet;
import org.waveplan.model.BadInputException;
import org.waveplan.model.converters.ConverterProblem;
import org.waveplan.model.converters.Placement;
import org.waveplan.result.Result;
import org.waveplan.result.ResultFiles;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** Checks the analytic blocking of a result against the {@code simulation} evaluator. */
@Component(service = Command.class, scope = ServiceScope.PROTOTYPE)
@CommandName("simulate")
@CommandLine.Command(description = "Simulates calls on a converter placement, beside its analytic blocking.")
public final class SimulateCommand implements Command {
    private static final String EVALUATOR = "simulation";
    private static final long FEWEST_CALLS = 1000;

    @CommandLine.Parameters(paramLabel = "CONVERTERS_RESULT", description = "A result file of 'converters'.")
    private Path file = Path.of("");

    @Option(names = "--calls", paramLabel = "N", description = "Calls counted for each row (default: 2000000).")
    private long calls = 2_000_000;

    @Option(names = "--set", paramLabel = "KEY=VALUE", description = "A parameter; 'services simulation' lists them.")
    private Map<String, String> settings = new LinkedHashMap<>();

    @Option(names = "--seed", paramLabel = "N", description = "The random seed (default: 1).")
    private long seed = 1;

    @Option(names = "--json", description = "Prints JSON in place of the table.")
    private boolean json;

    /** A simulation has no clock, and stops when Ctrl-C interrupts the command's thread. */
    private record Interruptible(Parameters parameters, long seed, Invocation call, Thread thread) implements Context {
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
            call.note(message);
        }
    }

    @Override
    public int run(Invocation call) {
        if (calls < FEWEST_CALLS) {
            throw new BadInputException("--calls is " + calls + "; it must be " + FEWEST_CALLS + " or more");
        }
        Result<?> result = ResultFiles.read(call.resolve(file));
        if (!(result.problem() instanceof ConverterProblem)) {
            throw new BadInputException(
                    file + " is a " + result.problem().kind() + " result; give one that 'converters' wrote");
        }
        Placed placed = Placed.of(result);
        Installed service = call.services().require(Kind.EVALUATOR, ConverterProblem.KIND, EVALUATOR);
        Map<String, Object> parameters = parameters(call.services().parameters(service), result);
        Context context = new Interruptible(Parameters.of(parameters), seed, call, Thread.currentThread());
        SimulationSummary summary = SimulationSummary.measure(placed, bind(service, placed, context, call), context);
        boolean interrupted = Thread.interrupted();
        if (json) {
            summary.printJson(parameters, seed, call.out());
        } else {
            summary.print(parameters, seed, call.out());
        }
        return interrupted ? ExitCode.INTERRUPTED : ExitCode.DONE;
    }

    /** A result that the simulation steered is checked under the same rules, unless the user sets others. */
    private Map<String, Object> parameters(ParameterSheet sheet, Result<?> result) {
        Map<String, String> given = new LinkedHashMap<>();
        result.run().services().stream()
                .filter(service -> service.name().equals(EVALUATOR))
                .forEach(service -> service.parameters().forEach((key, value) -> given.put(key, value.toString())));
        given.put("calls", Long.toString(calls));
        settings.forEach((key, value) -> {
            String own = key.replaceFirst("^evaluator\\.", "");
            if (!sheet.keys().contains(own)) {
                throw new BadInputException(
                        "--set " + key + ": no such parameter; the simulation has " + String.join(", ", sheet.keys()));
            }
            given.put(own, value);
        });
        return sheet.values(given);
    }

    @SuppressWarnings("unchecked") // The service was chosen by its kind of problem.
    private static Sampler<Placement> bind(Installed service, Placed placed, Context context, Invocation call) {
        Evaluator<ConverterProblem, Placement> evaluator = (Evaluator<ConverterProblem, Placement>) call.services()
                .instance(service)
                .orElseThrow(() -> PluginFailure.blame(
                        service, new IllegalStateException("it could not be started; its log message says why")));
        if (evaluator.bind(placed.problem(), context) instanceof Sampler<Placement> sampler) {
            return sampler;
        }
        throw PluginFailure.blame(
                service, new IllegalStateException("its scorer is no Sampler, so it gives no interval"));
    }
}
