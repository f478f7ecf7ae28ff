package org.waveplan.problem.converters;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.waveplan.api.problem.Result;
import org.waveplan.model.converters.ConverterProblem;
import org.waveplan.model.converters.Placement;

/** A result that is known to be a converter placement. */
record Placed(Result<?, ?> result, ConverterProblem problem, Placement placement) {
    static Placed of(Result<?, ?> result) {
        return new Placed(result, (ConverterProblem) result.problem(), (Placement) result.design());
    }

    Placement fullConversion() {
        return Placement.of(IntStream.range(0, problem.network().size()).toArray());
    }

    List<String> siteNames() {
        return Arrays.stream(placement.toArray())
                .mapToObj(problem.network().nodes()::name)
                .toList();
    }
}
