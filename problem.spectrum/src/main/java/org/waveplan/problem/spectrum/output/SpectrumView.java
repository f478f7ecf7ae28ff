package org.waveplan.problem.spectrum.output;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.waveplan.api.problem.View;
import org.waveplan.api.report.Bars;
import org.waveplan.api.report.DataTable;
import org.waveplan.api.report.Graph;
import org.waveplan.api.report.HeatMap;
import org.waveplan.api.report.Sheet;
import org.waveplan.api.report.Words;
import org.waveplan.model.Link;
import org.waveplan.model.spectrum.Request;
import org.waveplan.model.spectrum.SpectrumPlan;
import org.waveplan.model.spectrum.SpectrumProblem;

/** A spectrum plan in a report. */
public record SpectrumView(SpectrumProblem problem, SpectrumPlan plan, Deployment deployment) implements View {
    private static final int CHART_FIBRES = 256;
    private static final int CHART_SLOTS = 1000;
    private static final int MOST_CHANNELS = 20_000;

    @Override
    public String title() {
        return "Spectrum plan";
    }

    @Override
    public String objectiveName() {
        return Measure.objectiveName(problem);
    }

    @Override
    public String instance() {
        long protectedDemands =
                problem.demands().stream().filter(Request::isProtected).count();
        return Words.count(problem.map().network().size(), "node") + ", "
                + Words.count(problem.map().cableCount(), "cable") + ", "
                + Words.count(problem.demands().size(), problem.duplex() ? "duplex demand" : "demand")
                + (protectedDemands > 0 ? ", " + Words.number((double) protectedDemands) + " protected" : "");
    }

    @Override
    public Object instanceKey() {
        return List.of(
                problem.map(),
                problem.modes(),
                problem.demands(),
                problem.duplex(),
                problem.goal(),
                problem.slots(),
                problem.failures().risks(),
                problem.failures().nodesFail(),
                problem.occupied(),
                problem.maxChanges(),
                problem.live().filter(live -> problem.maxChanges().isPresent()));
    }

    @Override
    public String verdict() {
        double objective = problem.objective(plan);
        if (problem.goal() == SpectrumProblem.Goal.BLOCKED) {
            double offered =
                    problem.demands().stream().mapToDouble(Request::rate).sum();
            return "A band of " + Words.count(problem.slots().orElseThrow(), "slot") + " leaves out "
                    + Words.number(objective) + " of " + Words.number(offered) + " " + Measure.unit(problem) + ".";
        }
        return "Carrying " + Words.count(problem.demands().size(), "demand") + " takes "
                + Words.count((long) objective, "slot") + ", which is "
                + Words.number(objective * Deployment.GHZ_PER_SLOT) + " GHz"
                + (problem.slots().isPresent()
                        ? "; the band has " + problem.slots().getAsInt() + " slots."
                        : ".");
    }

    @Override
    public String rival() {
        return "plan";
    }

    /** A score is the objective and a small tie-break. */
    @Override
    public double objectiveOf(double score) {
        return problem.goal() == SpectrumProblem.Goal.SLOTS
                ? Math.floor(score)
                : Math.max(0, score - (problem.rank(plan) - problem.objective(plan)));
    }

    @Override
    public void show(Sheet sheet) {
        PlanTables tables = new PlanTables(problem, plan, deployment);
        showTiles(sheet, tables);
        showMap(sheet, tables);
        showCuts(sheet, tables);
        showSpectrum(sheet, tables);
        if (tables.blocked().length > 0) {
            sheet.table("Left out", "The demands that have no channel.", shown(tables.blockedTable()));
        }
        if (!tables.changes().isEmpty()) {
            sheet.table("Changes", "The live channels that move.", shown(tables.changeTable()));
        }
        sheet.table(
                "Channels",
                "The margin is the reach less the length. Slot 0 begins at " + deployment.bandStart()
                        + " THz. On the ITU grid a channel is centred at 193.1 THz + N × 6.25 GHz. Its width includes the guard."
                        + (tables.channels.size() > MOST_CHANNELS
                                ? " These are the first " + Words.number(MOST_CHANNELS) + "; inspect exports them all."
                                : ""),
                shown(tables.channelTable(MOST_CHANNELS), "source", "target", "protection", "slots", "M"));
        sheet.table(
                "Transceivers",
                "By site and mode, one for each carrier. A backup needs none of its own where the working channel's"
                        + " can be retuned to it.",
                shown(tables.transceiverTable()));
        sheet.table("Cable cuts", "What the cut of each single cable does.", shown(tables.cutTable()));
        sheet.table("Fibres", "One row for each direction.", shown(tables.fibreTable()));
    }

    private void showTiles(Sheet sheet, PlanTables tables) {
        long backups = tables.transceiverCount(true);
        sheet.tile(
                "Transceivers",
                Words.number((double) tables.transceiverCount(false)),
                backups > 0 ? "and up to " + Words.number((double) backups) + " for backups" : "at all sites");
        tables.cuts().stream()
                .findFirst()
                .ifPresent(worst -> sheet.tile(
                        "Worst cable cut",
                        Words.number(worst.lost()) + " " + Measure.unit(problem),
                        worst.lost() > 0 ? "lost with " + cable(tables, worst) : "lost with any one cable"));
        if (problem.live().isPresent()) {
            sheet.tile("Moved", Words.number(problem.changes(plan)), "live channels");
        }
    }

    private void showMap(Sheet sheet, PlanTables tables) {
        Graph map = new Graph(problem.map().network().nodes(), "slots", false);
        for (FibreUse use : tables.uses) {
            Link link = problem.map().network().links().get(use.fibre());
            map.link(link.from(), link.to(), use.taken());
        }
        sheet.picture("Cables by use", "Each shows the slots that are taken on its fullest fibre.", map);
    }

    private void showCuts(Sheet sheet, PlanTables tables) {
        Bars bars = new Bars("cables, worst first", Measure.unit(problem), "restored by backups", "lost");
        tables.cuts().forEach(cut -> bars.bar(cable(tables, cut), cut.hit() - cut.lost(), cut.lost()));
        sheet.picture("What a cable cut hits", "The traffic whose working channel runs through the cable.", bars);
    }

    private void showSpectrum(Sheet sheet, PlanTables tables) {
        List<FibreUse> shown = FibreUse.fullestFirst(tables.uses);
        int slots = Math.max(
                1,
                tables.uses.stream()
                        .mapToInt(use -> Math.max(use.top(), use.occupied().length()))
                        .max()
                        .orElse(0));
        HeatMap chart = new HeatMap(
                new HeatMap.Axis(
                        "fibres, fullest first",
                        shown.size(),
                        row -> tables.from(shown.get(row).fibre()) + " → "
                                + tables.to(shown.get(row).fibre()),
                        CHART_FIBRES),
                new HeatMap.Axis("slot", slots, Integer::toString, CHART_SLOTS),
                "use");
        chart.withCategories("occupied", "backup", "working");
        for (int row = 0; row < shown.size(); row++) {
            List<BitSet> kinds = List.of(
                    shown.get(row).occupied(),
                    shown.get(row).backup(),
                    shown.get(row).working());
            for (int kind = 0; kind < kinds.size(); kind++) {
                for (int slot : kinds.get(kind).stream().toArray()) {
                    chart.set(row, slot, kind + 1);
                }
            }
        }
        sheet.widePicture("The spectrum of each fibre", "A cell without colour is free.", chart);
    }

    /** Gives a table the headings of a report, and leaves out the columns that would make it too wide for a page. */
    private static DataTable shown(DataTable table, String... omitted) {
        List<DataTable.Column> columns = table.columns();
        int[] kept = IntStream.range(0, columns.size())
                .filter(column -> !List.of(omitted).contains(columns.get(column).name()))
                .toArray();
        DataTable shown = new DataTable();
        for (int column : kept) {
            String heading = Words.capitalised(columns.get(column).name().replace("gbps", "Gb/s"));
            if (columns.get(column).type() == DataTable.Type.TEXT) {
                shown.text(heading);
            } else {
                shown.numbers(heading.equals("Km") ? "km" : heading);
            }
        }
        table.rows()
                .forEach(row -> shown.row(IntStream.of(kept).mapToObj(row::get).toArray()));
        return shown;
    }

    private static String cable(PlanTables tables, PlanTables.Cut cut) {
        return tables.from(cut.fibre()) + " – " + tables.to(cut.fibre());
    }
}
