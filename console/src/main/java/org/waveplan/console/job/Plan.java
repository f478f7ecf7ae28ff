package org.waveplan.console.job;

import java.util.Optional;
import org.waveplan.console.plugin.Services;
import org.waveplan.model.BadInputException;
import org.waveplan.model.InvalidDesignException;
import org.waveplan.model.NoDesignException;
import org.waveplan.result.Result;

/** A task with its services, start and budget settled, so that bad usage is found before any search begins. */
record Plan<D>(Task<D> task, Request request, Cast cast, Optional<D> start, double seconds) {
    private static final double DEFAULT_SECONDS = 10;

    static <D> Plan<D> of(Task<D> task, Request request, Services services) {
        Cast cast = Cast.choose(services, task, request);
        Optional<D> start =
                request.start().flatMap(earlier -> adopt(task, earlier)).or(task::initial);
        return new Plan<>(task, request, cast, start, request.seconds().orElseGet(() -> defaultSeconds(cast, request)));
    }

    private static <D> Optional<D> adopt(Task<D> task, Result<?> earlier) {
        String kind = task.problem().kind();
        if (!earlier.problem().kind().equals(kind)) {
            throw new BadInputException(
                    "--start is a " + earlier.problem().kind() + " result; give it a " + kind + " result");
        }
        try {
            D design = task.adopt(earlier);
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

    private static double defaultSeconds(Cast cast, Request request) {
        double seconds = cast.member(Role.SOLVER)
                .map(solver -> solver.service().property("seconds"))
                .map(declared -> declared.matches("\\d+") ? Double.parseDouble(declared) : DEFAULT_SECONDS)
                .orElse(0.0);
        return request.steps().isPresent() || seconds == 0 ? Double.POSITIVE_INFINITY : seconds;
    }
}
