package org.waveplan.itest;

import org.waveplan.api.problem.Result;
import org.waveplan.engine.plugin.Kinds;
import org.waveplan.engine.result.JsonOutput;
import org.waveplan.engine.result.ResultFiles;
import org.waveplan.engine.result.ResultLayout;
import org.waveplan.model.BadInputException;
import org.waveplan.model.Problem;
import org.waveplan.problem.backbone.BackboneKind;
import org.waveplan.problem.converters.ConverterKind;
import org.waveplan.problem.rwa.RwaKind;
import org.waveplan.problem.topology.TopologyKind;

/** The built-in kinds of problem, outside any framework. */
final class BuiltInKinds {
    static final Kinds KINDS = name -> switch (name) {
        case "topology" -> new TopologyKind();
        case "converters" -> new ConverterKind();
        case "rwa" -> new RwaKind();
        case "backbone" -> new BackboneKind();
        default -> throw new BadInputException("the problem '" + name + "' is not installed");
    };

    static final ResultFiles FILES = new ResultFiles(KINDS);

    private BuiltInKinds() {}

    static <P extends Problem<D>, D> String text(Result<P, D> result) {
        return JsonOutput.text(ResultLayout.write(KINDS.of(result.problem()), result));
    }
}
