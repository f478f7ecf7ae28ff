package org.waveplan.problem.rwa.lighting;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.waveplan.api.report.Bars;
import org.waveplan.api.report.Sheet;
import org.waveplan.model.Lightpath;
import org.waveplan.model.Nodes;
import org.waveplan.model.rwa.Lighting;
import org.waveplan.model.rwa.RwaProblem;

/** The pictures and tables of a lighting. */
public record LightingPanels(RwaProblem problem, Lighting design) {
    /** Adds the pictures and tables, and returns the share of the wavelengths that is lit. */
    public double show(Sheet sheet) {
        Nodes nodes = problem.network().nodes();
        FibreView fibres = new FibreView(problem.network(), design.lightpaths(), design.wavelengths());
        fibres.showMap(sheet);
        sheet.picture(
                "Ports used at each node", "Wavelength ports: one for each lightpath that a node switches.", ports());
        fibres.showWavelengths(sheet);
        fibres.showTable(sheet);
        new LightpathTable(nodes, problem.demands(), nodes, design.lightpaths()).show(sheet);
        return fibres.fill();
    }

    private Bars ports() {
        double[][] ports = new double[problem.network().size()][2];
        for (Lightpath lightpath : design.lightpaths()) {
            for (int hop = 0; hop <= lightpath.path().hops(); hop++) {
                boolean passing = hop > 0 && hop < lightpath.path().hops();
                ports[lightpath.path().node(hop)][passing ? 1 : 0]++;
            }
        }
        Bars bars = new Bars("nodes, busiest first", "lightpaths", "added or dropped", "passing through");
        IntStream.range(0, ports.length)
                .boxed()
                .sorted(Comparator.comparingDouble(node -> -ports[node][0] - ports[node][1]))
                .forEach(node -> bars.bar(problem.network().nodes().name(node), ports[node]));
        return bars;
    }
}
