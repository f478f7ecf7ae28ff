package org.waveplan.problem.spectrum.output;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.waveplan.api.report.DataTable;
import org.waveplan.api.report.TextTable;
import org.waveplan.api.report.Words;
import org.waveplan.model.spectrum.SpectrumProblem;

/** Shows a plan in a terminal: its size, its first channels, every live channel that moves, and what is left out. */
public final class PlanSummary {
    private static final int FULLEST_SHOWN = 3;
    private static final int MOST_SHOWN = 24;
    private static final int SHOWN_OF_MORE = 8;

    private PlanSummary() {}

    public static void print(PlanTables tables, PrintWriter out) {
        SpectrumProblem problem = tables.problem;
        long backups = tables.channels.stream().filter(PlannedChannel::isBackup).count();
        out.println("Channels: " + Words.number((double) tables.channels.size() - backups) + " working"
                + (backups > 0 ? " and " + Words.number((double) backups) + " backup" : "") + ", in "
                + Words.count(tables.top(), "slot") + " (" + Words.number(tables.top() * Deployment.GHZ_PER_SLOT)
                + " GHz), with " + Words.count(tables.transceiverCount(false), "working transceiver"));
        out.println("Fullest: "
                + FibreUse.fullestFirst(tables.uses).stream()
                        .limit(FULLEST_SHOWN)
                        .map(use -> problem.map().describe(use.fibre()) + " (" + use.taken() + ")")
                        .collect(Collectors.joining(", ")));
        printChannels(tables.channels, out);
        if (tables.blocked().length > 0) {
            out.println("Left out: " + Words.count(tables.blocked().length, "demand"));
            print(tables.blockedTable(), shown(tables.blocked().length), "blocked", out);
        }
        if (problem.live().isPresent()) {
            int moved = tables.changes().size();
            out.println("Moved: " + Words.count(moved, "live channel")
                    + (problem.maxChanges().isPresent()
                            ? ", of at most " + problem.maxChanges().getAsInt()
                            : ""));
            if (moved > 0) {
                print(tables.changeTable(), problem.maxChanges().isPresent() ? moved : shown(moved), "changes", out);
            }
        }
    }

    private static void printChannels(List<PlannedChannel> channels, PrintWriter out) {
        DataTable table = new DataTable().text("demand", "role", "mode", "slots", "km", "route");
        for (PlannedChannel each : channels) {
            int first = each.channel().first();
            table.row(
                    PlannedChannel.label(each.problem(), each.demand()),
                    each.role(),
                    each.modeName(),
                    first + (each.width() > 1 ? "-" + (first + each.width() - 1) : ""),
                    Math.rint(each.km()),
                    each.route());
        }
        if (!channels.isEmpty()) {
            print(table, shown(channels.size()), "channels", out);
        }
    }

    private static int shown(int rows) {
        return rows <= MOST_SHOWN ? rows : SHOWN_OF_MORE;
    }

    private static void print(DataTable data, int shown, String part, PrintWriter out) {
        TextTable table = new TextTable()
                .row(data.columns().stream()
                        .map(column -> column.name().toUpperCase(Locale.ROOT))
                        .toArray());
        data.rows().subList(0, shown).forEach(row -> table.row(row.toArray()));
        table.print(out);
        if (shown < data.rows().size()) {
            out.println("and " + Words.number((double) data.rows().size() - shown) + " more; inspect RESULT --part "
                    + part + " --out FILE.csv writes them all");
        }
    }
}
