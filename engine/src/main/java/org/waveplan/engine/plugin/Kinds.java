package org.waveplan.engine.plugin;

import java.util.stream.Collectors;
import org.waveplan.api.problem.ProblemKind;
import org.waveplan.model.BadInputException;
import org.waveplan.model.Problem;

/** The kinds of problem that are installed now. */
@FunctionalInterface
public interface Kinds {
    /**
     * Returns the kind of this name.
     *
     * @throws BadInputException if it is not installed
     */
    ProblemKind<?, ?> named(String name);

    /** Returns the kind of a problem. */
    @SuppressWarnings("unchecked") // A kind's name settles its classes; a bundle that lies fails as itself.
    default <P extends Problem<D>, D> ProblemKind<P, D> of(P problem) {
        return (ProblemKind<P, D>) named(problem.kind());
    }

    static Kinds in(Services services) {
        return name -> (ProblemKind<?, ?>) services.started(require(services, name));
    }

    /** Finds the service of a kind, or says that it is missing. */
    static Installed require(Services services, String name) {
        return services.all(Kind.PROBLEM).stream()
                .filter(kind -> kind.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new BadInputException("the problem '" + name
                        + "' is not installed; put its bundle into plugins/, or start it. Installed: "
                        + services.all(Kind.PROBLEM).stream()
                                .map(Installed::name)
                                .collect(Collectors.joining(", "))));
    }
}
