package org.waveplan.problem.backbone;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.waveplan.api.problem.Result;
import org.waveplan.api.problem.Task;
import org.waveplan.api.report.TextTable;
import org.waveplan.model.Certificate;
import org.waveplan.model.backbone.Backbone;
import org.waveplan.model.backbone.BackboneProblem;
import org.waveplan.model.backbone.OxcPair;

/** A backbone problem, and how its design is shown. */
record BackboneTask(BackboneProblem problem) implements Task<BackboneProblem, Backbone> {
    private static final int MOST_OXCS_SHOWN = 24;

    /** What checking the design and its certificate takes, roughly. */
    private static final double FINISHING_SECONDS_PER_LIGHTPATH = 4e-6;

    private static final double MOST_FINISHING_SHARE = 0.25;

    @Override
    public String objectiveName() {
        return problem.oxcs().isPresent() ? "OXCs (fixed)" : "OXCs";
    }

    /** The tests need no numbers, so the platform repeats them for the result of any solver. */
    @Override
    public Optional<Certificate> certificate() {
        return Optional.of(Certificate.EMPTY);
    }

    @Override
    public double finishingSeconds(double budgetSeconds) {
        return Math.min(
                MOST_FINISHING_SHARE * budgetSeconds,
                FINISHING_SECONDS_PER_LIGHTPATH * problem.demands().size());
    }

    @Override
    public boolean usesRwa() {
        return true;
    }

    @Override
    public void describe(Result<BackboneProblem, Backbone> result, PrintWriter out) {
        Backbone design = result.design();
        int links = design.links().size();
        double meanHops = design.lightpaths().stream()
                .mapToInt(lightpath -> lightpath.path().hops())
                .average()
                .orElse(0);
        new TextTable()
                .row("wavelengths", design.wavelengths() + " of " + problem.wavelengths() + wavelengthBound(result))
                .row(
                        "links",
                        String.format(
                                Locale.ROOT,
                                "%d, connectivity %.3f",
                                links,
                                2.0 * links / design.oxcs() / (design.oxcs() - 1)))
                .row(
                        "lightpaths",
                        String.format(
                                Locale.ROOT,
                                "%d between %d routers, %.2f core hops on average",
                                problem.demands().size(),
                                problem.routers().size(),
                                meanHops))
                .row("paper's OXC estimates", estimates())
                .print(out);
        out.println();
        if (design.oxcs() <= MOST_OXCS_SHOWN) {
            listOxcs(design, out);
        } else {
            out.println("The result file (--out) lists the links.");
        }
    }

    private String wavelengthBound(Result<BackboneProblem, Backbone> result) {
        if (problem.oxcs().isEmpty()) {
            return "";
        }
        int bound = result.run().series().getOrDefault("wavelengthBound", List.of()).stream()
                .mapToInt(Double::intValue)
                .max()
                .orElse(1);
        return bound == result.design().wavelengths()
                ? ", proven the fewest for this fixed size"
                : ", and this fixed size needs at least " + bound;
    }

    private String estimates() {
        PaperEstimates estimates = PaperEstimates.of(problem);
        return shown(estimates.fromPorts()) + " by ports (3), " + estimates.fromOneHop() + " by one hop (6), "
                + shown(estimates.fromMeanHops()) + " by mean hops (7); these are not bounds";
    }

    private static String shown(OptionalInt estimate) {
        return estimate.isPresent() ? Integer.toString(estimate.getAsInt()) : "none";
    }

    private static void listOxcs(Backbone design, PrintWriter out) {
        TextTable table = new TextTable().row("OXC", "routers", "linked to");
        for (int oxc = 0; oxc < design.oxcs(); oxc++) {
            table.row(
                    oxc,
                    partners(design.homes(), oxc).size(),
                    partners(design.links(), oxc).stream().map(String::valueOf).collect(Collectors.joining(" ")));
        }
        table.print(out);
    }

    private static List<Integer> partners(List<OxcPair> pairs, int oxc) {
        return pairs.stream()
                .filter(pair -> pair.first() == oxc || pair.second() == oxc)
                .map(pair -> pair.first() + pair.second() - oxc)
                .sorted()
                .toList();
    }
}
