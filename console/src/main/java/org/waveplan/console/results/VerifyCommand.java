package org.waveplan.console.results;

import java.nio.file.Path;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import org.waveplan.api.command.Command;
import org.waveplan.api.command.CommandService;
import org.waveplan.api.problem.Bound;
import org.waveplan.api.problem.Result;
import org.waveplan.api.report.TextTable;
import org.waveplan.console.command.Call;
import org.waveplan.console.command.ExitCode;
import org.waveplan.console.command.PlatformCommand;
import org.waveplan.model.BadInputException;
import org.waveplan.model.InvalidDesignException;
import org.waveplan.model.Problem;
import picocli.CommandLine;
import picocli.CommandLine.Parameters;

/** Checks result files, and exits with the worst of their codes. */
@Component(service = Command.class, scope = ServiceScope.PROTOTYPE)
@CommandService(name = "verify")
@CommandLine.Command(
        description =
                "Checks a result's design against every rule, recomputes its objective and proves its bound again.")
public final class VerifyCommand implements PlatformCommand {
    @Parameters(paramLabel = "RESULT", arity = "1..*", description = "A result file, or several.")
    private List<Path> files;

    @Override
    public int run(Call call) {
        int worst = ExitCode.DONE;
        for (Path file : files) {
            worst = Math.max(worst, verify(file, call));
        }
        return worst;
    }

    private static int verify(Path file, Call call) {
        try {
            Result<?, ?> result = call.results().verify(call.resolve(file));
            call.out()
                    .println(file + ": valid " + result.problem().kind() + " result, objective "
                            + TextTable.figure(result.objective()) + boundOf(result, call));
            describeProof(file, result.bound(), call);
            return ExitCode.DONE;
        } catch (InvalidDesignException invalid) {
            call.out().println(file + ": INVALID: " + invalid.getMessage());
            return ExitCode.FAILED;
        } catch (BadInputException unreadable) {
            return ExitCode.explain(unreadable, call.err());
        }
    }

    private static <P extends Problem<D>, D> String boundOf(Result<P, D> result, Call call) {
        boolean bounded =
                call.results().kinds().of(result.problem()).view(result).bounded();
        return bounded ? ", lower bound " + TextTable.figure(result.lowerBound()) + ", " + result.status() : "";
    }

    private static void describeProof(Path file, Bound bound, Call call) {
        if (bound.value() <= 0) {
            return;
        }
        if (bound.certificate().isEmpty()) {
            call.note(file + " has no certificate, so its lower bound is the solver's word");
        } else if (bound.fullyCertified()) {
            call.out().println("  Its certificate proves the lower bound.");
        } else {
            call.out()
                    .println("  Its certificate proves " + TextTable.figure(bound.certified()) + "; the rest, up to "
                            + TextTable.figure(bound.value()) + ", rests on a search and is the solver's word.");
        }
    }
}
