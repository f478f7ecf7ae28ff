package org.waveplan.engine.job;

import java.util.Optional;
import org.waveplan.api.problem.ProblemKind;
import org.waveplan.api.problem.Result;
import org.waveplan.api.problem.Task;
import org.waveplan.engine.plugin.Installed;
import org.waveplan.engine.plugin.Kinds;
import org.waveplan.engine.plugin.Services;
import org.waveplan.model.BadInputException;
import org.waveplan.model.InvalidDesignException;
import org.waveplan.model.NoDesignException;
import org.waveplan.model.Problem;

/**
 * A task with its services, start and budget settled, so that bad usage is found before any search begins.
 *
 * @param owner the registration of the kind of problem
 */
record Plan<P extends Problem<D>, D>(
        Task<P, D> task,
        Installed owner,
        ProblemKind<P, D> kind,
        JobRequest request,
        Selection selection,
        Optional<D> start,
        double seconds) {
    private static final double DEFAULT_SECONDS = 10;

    static <P extends Problem<D>, D> Plan<P, D> of(Task<P, D> task, JobRequest request, Services services) {
        Selection selection = Selection.choose(services, task, request);
        Optional<D> start =
                request.start().flatMap(earlier -> adopt(task, earlier)).or(task::initial);
        return new Plan<>(
                task,
                Kinds.require(services, task.problem().kind()),
                Kinds.in(services).of(task.problem()),
                request,
                selection,
                start,
                request.seconds().orElseGet(() -> defaultSeconds(selection, request)));
    }

    @SuppressWarnings("unchecked") // The same kind of problem has the same classes.
    private static <P extends Problem<D>, D> Optional<D> adopt(Task<P, D> task, Result<?, ?> earlier) {
        String kind = task.problem().kind();
        if (!earlier.problem().kind().equals(kind)) {
            throw new BadInputException(
                    "--start is a " + earlier.problem().kind() + " result; give it a " + kind + " result");
        }
        try {
            D design = task.adopt((Result<P, D>) earlier);
            task.problem().validate(design);
            return Optional.of(design);
        } catch (NoDesignException unrepaired) {
            if (unrepaired.proven()) {
                throw unrepaired;
            }
            // The solver may find a design that the quick repair could not.
            return Optional.empty();
        } catch (InvalidDesignException misfit) {
            throw new BadInputException("--start does not fit this problem: " + misfit.getMessage(), misfit);
        }
    }

    private static double defaultSeconds(Selection selection, JobRequest request) {
        double seconds = selection
                .member(ServiceRole.SOLVER)
                .map(solver -> solver.service().property("seconds"))
                .map(declared -> declared.matches("\\d+") ? Double.parseDouble(declared) : DEFAULT_SECONDS)
                .orElse(0.0);
        return request.steps().isPresent() || seconds == 0 ? Double.POSITIVE_INFINITY : seconds;
    }
}
