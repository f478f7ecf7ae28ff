package org.waveplan.problem.rwa.lighting;

import java.util.List;
import org.waveplan.api.report.DataTable;
import org.waveplan.api.report.Sheet;
import org.waveplan.api.report.Words;
import org.waveplan.model.Demand;
import org.waveplan.model.Lightpath;
import org.waveplan.model.Nodes;

/** The table of lightpaths, between terminals and along switches; for plain RWA the two are the same nodes. */
public record LightpathTable(Nodes terminals, List<Demand> demands, Nodes switches, List<Lightpath> lightpaths) {
    private static final int MOST_ROWS = 20_000;

    public void show(Sheet sheet) {
        DataTable table =
                new DataTable().text("From", "To").numbers("Wavelength", "Hops").text("Path");
        for (int index = 0; index < Math.min(MOST_ROWS, demands.size()); index++) {
            Lightpath lightpath = lightpaths.get(index);
            table.row(
                    terminals.name(demands.get(index).source()),
                    terminals.name(demands.get(index).target()),
                    lightpath.wavelength(),
                    lightpath.path().hops(),
                    Words.path(switches, lightpath.path()));
        }
        String cut = demands.size() > MOST_ROWS
                ? " These are the first " + Words.number(MOST_ROWS) + "; the result file holds them all."
                : "";
        sheet.table("Lightpaths", "Wavelengths are numbered from 0." + cut, table);
    }
}
