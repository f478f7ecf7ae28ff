package org.waveplan.console.results;

import java.nio.file.Path;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import org.waveplan.console.command.Command;
import org.waveplan.console.command.CommandName;
import org.waveplan.console.command.ExitCode;
import org.waveplan.console.command.Invocation;
import org.waveplan.console.command.TextTable;
import org.waveplan.model.BadInputException;
import org.waveplan.model.InvalidDesignException;
import org.waveplan.result.Result;
import org.waveplan.result.ResultFiles;
import picocli.CommandLine;
import picocli.CommandLine.Parameters;

/** Checks result files, and exits with the worst of their codes. */
@Component(service = Command.class, scope = ServiceScope.PROTOTYPE)
@CommandName("verify")
@CommandLine.Command(description = "Checks a result's design against every rule, and recomputes its objective.")
public final class VerifyCommand implements Command {
    @Parameters(paramLabel = "RESULT", arity = "1..*", description = "A result file, or several.")
    private List<Path> files;

    @Override
    public int run(Invocation call) {
        int worst = ExitCode.DONE;
        for (Path file : files) {
            worst = Math.max(worst, verify(file, call));
        }
        return worst;
    }

    private static int verify(Path file, Invocation call) {
        try {
            Result<?> result = ResultFiles.verify(call.resolve(file));
            call.out()
                    .println(file + ": valid " + result.problem().kind() + " result, objective "
                            + TextTable.figure(result.objective()) + ", lower bound "
                            + TextTable.figure(result.lowerBound()) + ", " + result.status());
            return ExitCode.DONE;
        } catch (InvalidDesignException invalid) {
            call.out().println(file + ": INVALID: " + invalid.getMessage());
            return ExitCode.FAILED;
        } catch (BadInputException unreadable) {
            return ExitCode.explain(unreadable, call.err());
        }
    }
}
