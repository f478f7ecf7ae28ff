package org.waveplan.problem.topology;

import java.util.List;
import org.waveplan.api.problem.Result;
import org.waveplan.api.problem.View;
import org.waveplan.api.report.DataTable;
import org.waveplan.api.report.Sheet;
import org.waveplan.api.report.Words;
import org.waveplan.model.Link;
import org.waveplan.model.Nodes;
import org.waveplan.model.topology.Retuning;
import org.waveplan.model.topology.Topology;
import org.waveplan.model.topology.TopologyProblem;
import org.waveplan.problem.rwa.lighting.LightingPanels;
import org.waveplan.problem.topology.fibre.FibreLayer;
import org.waveplan.problem.topology.routing.RouteView;
import org.waveplan.problem.topology.routing.RoutedLinks;

/** A logical topology, and its fibre layer if it has one. */
record TopologyView(TopologyProblem problem, Topology design, Result<?, ?> result) implements View {
    @Override
    public String title() {
        return "Logical topology";
    }

    @Override
    public String objectiveName() {
        return "congestion";
    }

    @Override
    public String instance() {
        return Words.count(problem.size(), "node") + " with " + Words.count(problem.degree(), "transceiver")
                + " each, total traffic " + Words.number(problem.traffic().total());
    }

    @Override
    public Object instanceKey() {
        return List.of(problem.traffic(), problem.degree());
    }

    @Override
    public String verdict() {
        return routing().verdict();
    }

    @Override
    public String rival() {
        if (RouteTask.keepsAllLinks(problem)) {
            return routing().rival();
        }
        return problem.retuning().isPresent() ? "design within the limit" : "design";
    }

    @Override
    public void show(Sheet sheet) {
        boolean designed = !RouteTask.keepsAllLinks(problem);
        BusiestNodes.deciding(problem, result.objective())
                .filter(busiest -> designed)
                .ifPresent(busiest -> busiest.explain().forEach(sheet::say));
        routing().show(sheet, () -> {
            result.detail(FibreLayer.class).ifPresent(layer -> showFibres(layer, sheet));
            problem.retuning().filter(limit -> designed).ifPresent(retuning -> showRetuning(retuning, sheet));
        });
    }

    private RouteView routing() {
        return new RouteView(RoutedLinks.of(problem.traffic(), design), result);
    }

    private static void showFibres(FibreLayer layer, Sheet sheet) {
        sheet.say(
                "On the fibres, the links need " + Words.count(layer.lighting().wavelengths(), "wavelength") + ".");
        new LightingPanels(layer.problem(), layer.lighting()).show(sheet);
    }

    private void showRetuning(Retuning retuning, Sheet sheet) {
        List<Link> dropped = retuning.dropped(design);
        DataTable changes = new DataTable().text("Change", "From", "To");
        dropped.forEach(link -> changes.row("take down", nodes().name(link.from()), nodes().name(link.to())));
        design.links().stream()
                .filter(link -> !retuning.oldLinks().contains(link))
                .forEach(link -> changes.row("set up", nodes().name(link.from()), nodes().name(link.to())));
        sheet.say("It retunes " + Words.count(dropped.size(), "link") + ", of at most " + retuning.maxChanges() + ".");
        sheet.table("Changes", "From the links in place to this design.", changes);
    }

    private Nodes nodes() {
        return problem.traffic().nodes();
    }
}
