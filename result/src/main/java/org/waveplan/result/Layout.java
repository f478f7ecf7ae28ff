package org.waveplan.result;

import java.io.IOException;
import org.waveplan.model.Problem;

/** How one kind of problem and its design stand in the members {@code instance} and {@code solution}. */
interface Layout<P extends Problem<D>, D> {
    void writeInstance(P problem, JsonOutput out) throws IOException;

    void writeSolution(D design, JsonOutput out) throws IOException;

    P readInstance(JsonValue instance);

    D readSolution(P problem, JsonValue solution);

    /** Returns the problem with whatever the instance leaves open, and the model does not, taken from the design. */
    default P settledBy(P problem, D design) {
        return problem;
    }
}
