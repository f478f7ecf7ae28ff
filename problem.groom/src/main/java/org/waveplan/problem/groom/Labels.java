package org.waveplan.problem.groom;

import java.util.List;
import org.waveplan.api.problem.Result;

/** What the user knows each matrix by. */
record Labels(List<String> names) {
    /** Returns a matrix's label in a result, or its number if the result has none. */
    static String of(Result<?, ?> result, int matrix) {
        return result.detail(Labels.class)
                .filter(labels -> matrix < labels.names.size())
                .map(labels -> labels.names.get(matrix))
                .orElse(Integer.toString(matrix + 1));
    }
}
