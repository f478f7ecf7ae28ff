package org.waveplan.problem.dynamic.options;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.waveplan.api.command.Invocation;
import org.waveplan.model.Nodes;
import org.waveplan.model.Traffic;
import org.waveplan.problem.dynamic.model.CallMix;
import picocli.CommandLine.Option;

/** The options that describe the distribution of calls. */
public final class MixOptions {
    private static final int MOST_RATES = 10_000;
    private static final double USUAL_GBPS = 100;

    @Option(
            names = "--rates",
            paramLabel = "GBPS",
            order = 20,
            description =
                    "The calls' rates, each as likely: whole numbers as in 25..100, or a list as in 100,400 (default: 100 with --modes, else 1).")
    private @Nullable String rates;

    @Option(
            names = "--traffic",
            paramLabel = "FILE",
            order = 21,
            description = "Draws the pairs in proportion to this traffic (default: all alike).")
    private @Nullable Path trafficFile;

    @Option(
            names = "--holding-cap",
            paramLabel = "X",
            order = 22,
            description = "Draws a holding time of X or more again.")
    private double holdingCap = Double.POSITIVE_INFINITY;

    public CallMix read(Invocation call, Nodes nodes, boolean fixedGrid) {
        if (rates == null && !fixedGrid) {
            call.note("every call has 100 Gb/s; --rates gives others");
        }
        return new CallMix(
                traffic(call, nodes), rates == null ? List.of(fixedGrid ? 1 : USUAL_GBPS) : rates(), holdingCap);
    }

    public Optional<Traffic> traffic(Invocation call, Nodes nodes) {
        return Optional.ofNullable(trafficFile).map(file -> call.inputs().traffic(call.resolve(file), nodes));
    }

    /** Returns the rates that the user gave, if any. */
    public List<Double> rates() {
        return rates == null
                ? List.of()
                : Ranges.parse("--rates", rates, false, MOST_RATES, "Gb/s as in 25..100, 100,400 or 12.5..100:12.5");
    }

    /** Says what becomes of these options beside a trace. */
    public void noteUseWithTrace(Invocation call) {
        if (rates != null || trafficFile != null) {
            call.note("the calls are the trace's; --rates and --traffic only tell the policy what to expect");
        }
        if (holdingCap != Double.POSITIVE_INFINITY) {
            call.note("--holding-cap plays no part beside --trace");
        }
    }
}
