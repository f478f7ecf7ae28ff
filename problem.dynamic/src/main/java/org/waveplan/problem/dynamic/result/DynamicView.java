package org.waveplan.problem.dynamic.result;

import java.util.List;
import org.waveplan.api.problem.View;
import org.waveplan.api.report.Curves;
import org.waveplan.api.report.DataTable;
import org.waveplan.api.report.Graph;
import org.waveplan.api.report.HeatMap;
import org.waveplan.api.report.Sheet;
import org.waveplan.api.report.TextTable;
import org.waveplan.api.report.Words;
import org.waveplan.model.Link;
import org.waveplan.model.Network;
import org.waveplan.model.Nodes;
import org.waveplan.problem.dynamic.model.Blocking;
import org.waveplan.problem.dynamic.model.DynamicProblem;
import org.waveplan.problem.dynamic.model.Load;

/** What a report shows of one simulation. */
public record DynamicView(DynamicProblem problem, Blocking design) implements View {
    private static final int HEAT_MAP_SIDE = 100;
    private static final int MOST_PAIRS_SHOWN = 2500;

    @Override
    public String title() {
        return "Calls that come and go";
    }

    @Override
    public String objectiveName() {
        return Summary.OBJECTIVE;
    }

    @Override
    public String instance() {
        String load = "a trace";
        if (problem.load() instanceof Load.Fixed fixed) {
            load = TextTable.figure(fixed.erlangs()) + " Erlangs";
        } else if (problem.load() instanceof Load.Target target) {
            load = "a target of " + Words.percent(target.blocking());
        }
        return Words.count(network().size(), "node") + ", "
                + Words.count(network().links().size(), "fibre") + " of "
                + Words.count(problem.plant().slots(), "slot") + ", " + load;
    }

    /** Blocking compares only at one load, so each that a target led to is an instance of its own. */
    @Override
    public Object instanceKey() {
        return List.of(problem.plant(), problem.load(), design.erlangs());
    }

    @Override
    public String verdict() {
        return Summary.target(problem, design).map(sentence -> sentence + " ").orElse("")
                + Words.percent(design.calls().mean()) + " of the calls were blocked (95% interval: "
                + Summary.interval(design.calls()) + ").";
    }

    @Override
    public boolean bounded() {
        return false;
    }

    @Override
    public void show(Sheet sheet) {
        sheet.say("That rests on " + Summary.extent(problem, design));
        sheet.tile("Gb/s blocked", Words.percent(design.gbps().mean()), Summary.interval(design.gbps()));
        double use = design.fibreUse().stream()
                .mapToDouble(Double::doubleValue)
                .average()
                .orElse(0);
        sheet.tile("Spectrum in use", Words.percent(use), "on average over time and fibres");
        if (!design.trials().isEmpty()) {
            sheet.widePicture("The search for the load", "Each load that was tried, with its 95% interval.", trials());
        }
        sheet.picture("Fibres", "The mean share of the slots in use, in the fuller direction.", map());
        sheet.picture("Blocking by pair", "The share of each pair's calls that were blocked.", heatMap());
        String which = design.pairs().size() > MOST_PAIRS_SHOWN
                ? "The " + Words.count(MOST_PAIRS_SHOWN, "pair") + " that fare worst; 'inspect --out' writes all."
                : "The pairs that fare worst come first.";
        sheet.table("Pairs", which + " Low and high are the ends of the 95% interval.", pairs(MOST_PAIRS_SHOWN));
    }

    /** Returns the figures of the pairs that fare worst. */
    public DataTable pairs(int most) {
        DataTable table = new DataTable()
                .text("Source", "Target")
                .numbers("Calls")
                .shares("Calls blocked", "Calls low", "Calls high", "Gb/s blocked", "Gb/s low", "Gb/s high");
        Nodes nodes = network().nodes();
        Summary.worstFirst(design)
                .limit(most)
                .forEach(pair -> table.row(
                        nodes.name(pair.source()),
                        nodes.name(pair.target()),
                        pair.calls().offered(),
                        pair.calls().mean(),
                        pair.calls().low(),
                        pair.calls().high(),
                        pair.gbps().mean(),
                        pair.gbps().low(),
                        pair.gbps().high()));
        return table;
    }

    private Curves trials() {
        Curves curves = LoadCurves.axes("calls");
        for (Blocking.Trial trial : design.trials()) {
            boolean full = trial.calls().offered() == problem.calls();
            LoadCurves.add(curves, full ? "full run" : "short run", Curves.Style.DOTS, trial.erlangs(), trial.calls());
            if (problem.load() instanceof Load.Target target) {
                curves.add("target", Curves.Style.GUIDE, trial.erlangs(), 100 * target.blocking());
            }
        }
        return curves;
    }

    private Graph map() {
        Graph graph = new Graph(network().nodes(), "% in use", false);
        for (int fibre = 0; fibre < network().links().size(); fibre++) {
            Link link = network().links().get(fibre);
            graph.link(link.from(), link.to(), 100 * design.fibreUse().get(fibre));
        }
        return graph;
    }

    private HeatMap heatMap() {
        Nodes nodes = network().nodes();
        HeatMap map = new HeatMap(
                new HeatMap.Axis("from", nodes.size(), nodes::name, HEAT_MAP_SIDE),
                new HeatMap.Axis("to", nodes.size(), nodes::name, HEAT_MAP_SIDE),
                "% blocked");
        design.pairs()
                .forEach(pair ->
                        map.set(pair.source(), pair.target(), 100 * pair.calls().mean()));
        return map;
    }

    private Network network() {
        return problem.plant().fibres().network();
    }
}
