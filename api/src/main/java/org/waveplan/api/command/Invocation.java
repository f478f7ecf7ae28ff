package org.waveplan.api.command;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Map;
import org.osgi.annotation.versioning.ProviderType;
import org.waveplan.api.Scorer;
import org.waveplan.api.input.Inputs;
import org.waveplan.api.json.JsonObject;
import org.waveplan.api.problem.Result;
import org.waveplan.model.Problem;

/** One call of a command, and its way to the platform. */
@ProviderType
public interface Invocation {
    /**
     * An evaluator bound to a problem outside any run. It counts as stopped while the command's thread is interrupted.
     *
     * @param parameters all that are in force
     * @param <D> the kind of design
     */
    record Evaluation<D>(Scorer<D> scorer, Map<String, Object> parameters) {}

    /** Returns where the answer goes. */
    PrintWriter out();

    /** Prints JSON as the answer. */
    void print(JsonObject json);

    /** Tells the user something on stderr. */
    void note(String message);

    /** Returns the input file that the user means by a path. No {@link #output} of this call may replace it. */
    Path resolve(Path path);

    /** Returns the reader of {@linkplain #resolve resolved} files, in every installed format. */
    Inputs inputs();

    /** Reads and checks a {@linkplain #resolve resolved} result file; a bad one is bad input. */
    Result<?, ?> result(Path file);

    /**
     * Claims the file that the user means by a path, for writing now or later.
     *
     * @throws org.waveplan.model.BadInputException if it cannot be written, or is an input or another output
     */
    Output output(Path path);

    /**
     * Binds an installed evaluator, with settings as for {@code --set}.
     *
     * @throws org.waveplan.model.BadInputException if there is none of that name, or a setting is not allowed
     */
    <D> Evaluation<D> evaluator(Problem<D> problem, String name, Map<String, String> settings, long seed);
}
