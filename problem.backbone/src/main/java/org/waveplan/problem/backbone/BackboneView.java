package org.waveplan.problem.backbone;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.waveplan.api.problem.View;
import org.waveplan.api.report.Bars;
import org.waveplan.api.report.DataTable;
import org.waveplan.api.report.Sheet;
import org.waveplan.api.report.Words;
import org.waveplan.model.Link;
import org.waveplan.model.Network;
import org.waveplan.model.Nodes;
import org.waveplan.model.backbone.Backbone;
import org.waveplan.model.backbone.BackboneProblem;
import org.waveplan.model.backbone.OxcPair;
import org.waveplan.problem.rwa.lighting.FibreView;
import org.waveplan.problem.rwa.lighting.LightpathTable;

/** A core of cross-connects under the routers. */
record BackboneView(BackboneProblem problem, Backbone design) implements View {
    @Override
    public String title() {
        return "Backbone design";
    }

    @Override
    public String objectiveName() {
        return "cross-connects";
    }

    @Override
    public String instance() {
        return Words.count(problem.routers().size(), "router") + ", "
                + Words.count(problem.demands().size(), "lightpath") + ", "
                + Words.count(problem.wavelengths(), "wavelength") + ", " + problem.ports()
                + " ports an OXC, connectivity " + Words.number(problem.connectivity()) + ", access "
                + problem.access().name().toLowerCase(Locale.ROOT);
    }

    @Override
    public Object instanceKey() {
        return problem;
    }

    @Override
    public String verdict() {
        return design.oxcs() + " cross-connects (OXCs), joined by "
                + design.links().size() + " fibre pairs, carry "
                + Words.count(problem.demands().size(), "lightpath") + ".";
    }

    @Override
    public String rival() {
        return "design as posed";
    }

    @Override
    public String proof() {
        return problem.oxcs().isPresent() ? "Their number was given." : "It is proven that fewer cannot.";
    }

    /** A backbone's score also counts its links, and with a fixed size its wavelengths. */
    @Override
    public double objectiveOf(double score) {
        return problem.oxcs().isPresent() ? design.oxcs() : Math.floor(score);
    }

    @Override
    public void show(Sheet sheet) {
        Nodes oxcs = Nodes.numbered(design.oxcs());
        List<Link> fibres = design.links().stream()
                .map(pair -> new Link(pair.first(), pair.second()))
                .flatMap(link -> Stream.of(link, link.reversed()))
                .toList();
        FibreView core = new FibreView(new Network(oxcs, fibres), design.lightpaths(), problem.wavelengths());
        sheet.tile("Wavelengths", Words.number(design.wavelengths()), "used, of " + problem.wavelengths());
        core.showMap(sheet);
        showPorts(oxcs, sheet);
        core.showWavelengths(sheet);
        core.showTable(sheet);
        showHomes(sheet);
        new LightpathTable(problem.routers(), problem.demands(), oxcs, design.lightpaths()).show(sheet);
    }

    private void showPorts(Nodes oxcs, Sheet sheet) {
        int[] access = ends(design.homes());
        int[] core = ends(design.links());
        Bars bars = new Bars("OXCs", "ports", "to routers", "to other OXCs").rule("ports fitted", problem.ports());
        DataTable table = new DataTable().numbers("OXC", "To routers", "To other OXCs", "Free");
        for (int oxc = 0; oxc < design.oxcs(); oxc++) {
            bars.bar(oxcs.name(oxc), access[oxc], core[oxc]);
            table.row(oxc, access[oxc], core[oxc], problem.ports() - access[oxc] - core[oxc]);
        }
        sheet.picture("Ports used at each OXC", "Each fibre pair takes one port at each OXC that it reaches.", bars);
        sheet.table("Cross-connects", "Ports in use.", table);
    }

    private void showHomes(Sheet sheet) {
        DataTable table = new DataTable().text("Router").numbers("First OXC", "Second OXC");
        for (int router = 0; router < design.homes().size(); router++) {
            OxcPair homes = design.homes().get(router);
            table.row(problem.routers().name(router), homes.first(), homes.second());
        }
        sheet.table("Routers", "Each is attached to two OXCs.", table);
    }

    private int[] ends(List<OxcPair> pairs) {
        int[] ends = new int[design.oxcs()];
        for (OxcPair pair : pairs) {
            ends[pair.first()]++;
            ends[pair.second()]++;
        }
        return ends;
    }
}
