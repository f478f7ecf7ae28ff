package org.waveplan.result;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.waveplan.model.Network;
import org.waveplan.model.converters.ConverterProblem;
import org.waveplan.model.converters.Placement;

/** A converter placement in the result file. */
final class ConverterLayout implements Layout<ConverterProblem, Placement> {
    @Override
    public void writeInstance(ConverterProblem problem, JsonOutput out) throws IOException {
        CommonParts.writeNetwork(problem.network(), out);
        CommonParts.writeTraffic(problem.traffic(), out);
        out.key("wavelengths").integer(problem.wavelengths());
        out.key("converters").integer(problem.count());
        if (problem.candidates().size() < problem.network().size()) {
            out.key("candidates").list(problem.candidates(), site -> out.integer(site));
        }
        if (!problem.fixed().isEmpty()) {
            out.key("fixed").list(problem.fixed(), site -> out.integer(site));
        }
    }

    @Override
    public ConverterProblem readInstance(JsonValue instance) {
        Network network = CommonParts.readNetwork(instance);
        List<Integer> all = IntStream.range(0, network.size()).boxed().toList();
        return new ConverterProblem(
                network,
                CommonParts.readTraffic(network.nodes(), instance),
                instance.get("wavelengths").integer(),
                instance.get("converters").integer(),
                instance.get("candidates").orElse(sites -> sites.list(JsonValue::integer), all),
                instance.get("fixed").listOrEmpty(JsonValue::integer));
    }

    @Override
    public void writeSolution(Placement design, JsonOutput out) throws IOException {
        out.key("converters").integers(design.toArray());
    }

    @Override
    public Placement readSolution(ConverterProblem problem, JsonValue solution) {
        return Placement.of(solution.get("converters").integers());
    }
}
