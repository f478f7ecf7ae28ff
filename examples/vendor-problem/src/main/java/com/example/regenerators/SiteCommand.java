package com.example.regenerators;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.NullMarked;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import org.waveplan.api.command.CommandService;
import org.waveplan.api.command.Invocation;
import org.waveplan.api.command.ProblemCommand;
import org.waveplan.api.problem.Request;
import org.waveplan.api.problem.Result;
import org.waveplan.api.problem.Task;
import org.waveplan.model.Certificate;
import org.waveplan.model.NoDesignException;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Poses the problem. The platform adds the options for budgets, services and output. */
@NullMarked
@Component(service = ProblemCommand.class, scope = ServiceScope.PROTOTYPE)
@CommandService(name = SiteProblem.KIND)
@CommandLine.Command(description = "Places few regenerators so that every pair connects within reach.")
public final class SiteCommand implements ProblemCommand {
    @Parameters(paramLabel = "NETWORK", description = "A fibre network with lengths.")
    private Path network = Path.of("");

    @Option(names = "--reach", paramLabel = "KM", required = true, description = "The longest segment.")
    private double reach;

    @Override
    public List<SiteTask> tasks(Invocation call, Request request) {
        SiteProblem problem =
                new SiteProblem(call.inputs().network(call.resolve(network)).fibres(), reach);
        problem.cutOff(site -> true).ifPresent(pair -> {
            throw new NoDesignException(pair + " is out of reach with a regenerator at every node", true);
        });
        return List.of(new SiteTask(problem));
    }

    /** One run of the problem. */
    public record SiteTask(SiteProblem problem) implements Task<SiteProblem, Set<Integer>> {
        @Override
        public String objectiveName() {
            return "sites";
        }

        @Override
        public double bound() {
            return problem.fewestSites();
        }

        /** The bound follows from the instance alone. */
        @Override
        public Optional<Certificate> certificate() {
            return Optional.of(Certificate.EMPTY);
        }

        @Override
        public void describe(Result<SiteProblem, Set<Integer>> result, PrintWriter out) {
            out.println("Regenerators at " + problem.names(result.design()));
        }
    }
}
