package org.waveplan.api.problem;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.osgi.annotation.versioning.ProviderType;

/** What the user asked of a run through the options that every problem's command has. */
@ProviderType
public interface Request {
    long seed();

    /** Returns what was given to {@code --steps}. */
    OptionalLong steps();

    /** Returns the result of {@code --start}, which may be of any kind of problem. */
    Optional<Result<?, ?>> start();

    /** Returns the services that the user named, under {@code solver}, {@code evaluator} and {@code rwa}. */
    Map<String, String> selectors();

    /** Returns what was given to {@code --set}. */
    Map<String, String> settings();
}
