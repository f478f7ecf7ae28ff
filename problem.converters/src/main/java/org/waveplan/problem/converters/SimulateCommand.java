package org.waveplan.problem.converters;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import org.waveplan.api.Sampler;
import org.waveplan.api.command.Command;
import org.waveplan.api.command.CommandService;
import org.waveplan.api.command.Invocation;
import org.waveplan.api.command.Output;
import org.waveplan.api.problem.Result;
import org.waveplan.model.BadInputException;
import org.waveplan.model.converters.ConverterProblem;
import org.waveplan.model.converters.Placement;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Checks the analytic blocking of a result against the {@code simulation} evaluator. */
@Component(service = Command.class, scope = ServiceScope.PROTOTYPE)
@CommandService(name = "simulate")
@CommandLine.Command(description = "Simulates calls on a converter placement, beside its analytic blocking.")
public final class SimulateCommand implements Command {
    private static final String EVALUATOR = "simulation";
    private static final int INTERRUPTED = 130;
    private static final long FEWEST_CALLS = 1000;

    @Parameters(paramLabel = "CONVERTERS_RESULT", description = "A result file of 'converters'.")
    private Path file = Path.of("");

    @Option(names = "--calls", paramLabel = "N", description = "Calls counted for each row (default: 2000000).")
    private long calls = 2_000_000;

    @Option(names = "--set", paramLabel = "KEY=VALUE", description = "A parameter; 'services simulation' lists them.")
    private Map<String, String> settings = new LinkedHashMap<>();

    @Option(names = "--seed", paramLabel = "N", description = "The random seed (default: 1).")
    private long seed = 1;

    @Option(names = "--json", description = "Prints JSON in place of the table.")
    private boolean json;

    @Option(names = "--report", paramLabel = "FILE.html", description = "Writes a report.")
    private @Nullable Path reportFile;

    @Override
    public int run(Invocation call) {
        if (calls < FEWEST_CALLS) {
            throw new BadInputException("--calls is " + calls + "; it must be " + FEWEST_CALLS + " or more");
        }
        Result<?, ?> result = call.result(call.resolve(file));
        if (!(result.problem() instanceof ConverterProblem)) {
            throw new BadInputException(
                    file + " is a " + result.problem().kind() + " result; give one that 'converters' wrote");
        }
        Optional<Output> report = Optional.ofNullable(reportFile).map(call::output);
        Placed placed = Placed.of(result);
        Invocation.Evaluation<Placement> simulation =
                call.evaluator(placed.problem(), EVALUATOR, settings(result), seed);
        if (!(simulation.scorer() instanceof Sampler<Placement> sampler)) {
            throw new IllegalStateException("the evaluator '" + EVALUATOR + "' is no Sampler, so it gives no interval");
        }
        Map<String, Object> parameters = simulation.parameters();
        SimulationSummary summary = SimulationSummary.measure(placed, sampler);
        boolean interrupted = Thread.interrupted();
        if (json) {
            call.print(summary.json(parameters, seed));
        } else {
            summary.print(parameters, seed, call.out());
        }
        report.ifPresent(output -> output.writeReport(
                "Simulated blocking",
                String.valueOf(file.getFileName()),
                sheet -> summary.show(parameters, seed, sheet)));
        return interrupted ? INTERRUPTED : 0;
    }

    /** A result that the simulation steered is checked under the same rules, unless the user sets others. */
    private Map<String, String> settings(Result<?, ?> result) {
        Map<String, String> given = new LinkedHashMap<>();
        result.run().services().stream()
                .filter(service -> service.name().equals(EVALUATOR))
                .forEach(service -> service.parameters().forEach((key, value) -> given.put(key, value.toString())));
        given.put("calls", Long.toString(calls));
        given.keySet().removeAll(settings.keySet());
        given.putAll(settings);
        return given;
    }
}
