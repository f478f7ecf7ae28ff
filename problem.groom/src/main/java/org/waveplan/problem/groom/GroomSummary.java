package org.waveplan.problem.groom;

import java.io.PrintWriter;
import java.util.Comparator;
import java.util.List;
import org.waveplan.api.report.TextTable;
import org.waveplan.api.report.Words;
import org.waveplan.model.Nodes;
import org.waveplan.model.groom.GroomProblem;
import org.waveplan.model.groom.Grooming;
import org.waveplan.model.groom.Trunk;

/** Shows a grooming to a person: its totals, its sites and its lightpaths. */
final class GroomSummary {
    private static final int MOST_SHOWN = 50;
    private static final int SHOWN_OF_MORE = 15;

    private GroomSummary() {}

    static void print(GroomProblem problem, Grooming design, PrintWriter out) {
        Usage usage = new Usage(problem, design);
        out.println("Transceivers: " + usage.transceivers() + ". Lightpaths are " + Words.percent(usage.meanFill())
                + " full, and traffic rides " + Words.number(usage.meanHops()) + " of them on average.");
        if (problem.matrices().size() > 1) {
            out.println("It carries each of " + problem.matrices().size()
                    + " matrices; a load, fill or transit is the largest in any.");
            out.println(PeakPlanning.of(problem, design.lightpaths()).describe());
        }
        if (!problem.inPlace().isEmpty()) {
            out.println(Growth.describe(problem, design));
        }
        printSites(problem, usage, out);
        printLightpaths(problem.nodes(), design, usage, out);
    }

    private static void printSites(GroomProblem problem, Usage usage, PrintWriter out) {
        TextTable table = problem.duplex()
                ? new TextTable().row("SITE", "TRANSCEIVERS", "TRANSIT")
                : new TextTable().row("SITE", "TRANSCEIVERS", "OUT", "IN", "TRANSIT");
        for (int node : shown(usage.sites())) {
            String name = problem.nodes().name(node);
            String transit = Words.number(usage.transit(node));
            if (problem.duplex()) {
                table.row(name, usage.transceivers(node), transit);
            } else {
                table.row(name, usage.transceivers(node), usage.transmitters(node), usage.receivers(node), transit);
            }
        }
        print(table, usage.sites(), "sites", out);
    }

    private static void printLightpaths(Nodes nodes, Grooming design, Usage usage, PrintWriter out) {
        List<Trunk> trunks = design.trunks().stream()
                .sorted(Comparator.comparingInt(trunk -> -trunk.count()))
                .toList();
        TextTable table = new TextTable().row("FROM", "TO", "LIGHTPATHS", "FILL");
        for (Trunk trunk : shown(trunks)) {
            table.row(
                    nodes.name(trunk.from()), nodes.name(trunk.to()), trunk.count(), Words.percent(usage.fill(trunk)));
        }
        print(table, trunks, "pairs", out);
    }

    private static <T> List<T> shown(List<T> all) {
        return all.size() <= MOST_SHOWN ? all : all.subList(0, SHOWN_OF_MORE);
    }

    private static void print(TextTable table, List<?> all, String noun, PrintWriter out) {
        out.println();
        table.print(out);
        if (all.size() > MOST_SHOWN) {
            out.println("and " + (all.size() - SHOWN_OF_MORE) + " more " + noun + "; --out writes them all");
        }
    }
}
