package org.waveplan.problem.groom;

import java.util.Comparator;
import java.util.List;
import org.waveplan.api.problem.Result;
import org.waveplan.api.problem.View;
import org.waveplan.api.report.Bars;
import org.waveplan.api.report.Graph;
import org.waveplan.api.report.Sheet;
import org.waveplan.api.report.Words;
import org.waveplan.model.groom.GroomProblem;
import org.waveplan.model.groom.Grooming;
import org.waveplan.model.groom.Trunk;

/** A grooming in a report. */
record GroomView(Result<GroomProblem, Grooming> result, GroomProblem problem, Grooming design) implements View {
    @Override
    public String title() {
        return "Traffic grooming";
    }

    @Override
    public String objectiveName() {
        return "lightpaths";
    }

    @Override
    public String instance() {
        return Words.count(problem.size(), "node") + ", "
                + (problem.matrices().size() > 1 ? problem.matrices().size() + " matrices, " : "")
                + (problem.duplex() ? "duplex " : "") + "lightpaths of " + Words.number(problem.capacity())
                + (problem.restricted() ? ", limited reach" : "");
    }

    @Override
    public Object instanceKey() {
        return List.of(
                problem.matrices(),
                problem.capacity(),
                problem.duplex(),
                problem.restricted() ? PeakPlanning.allowedPairs(problem) : List.of(),
                problem.maxChanges().isPresent() ? List.of(problem.inPlace(), problem.maxChanges()) : List.of());
    }

    @Override
    public String verdict() {
        String traffic = problem.matrices().size() > 1
                ? "each of the " + problem.matrices().size() + " matrices"
                : "the traffic";
        return "It takes " + Words.count(design.lightpaths(), problem.duplex() ? "duplex lightpath" : "lightpath")
                + " to carry " + traffic + ".";
    }

    @Override
    public double objectiveOf(double score) {
        return Math.floor(score);
    }

    @Override
    public void show(Sheet sheet) {
        Usage usage = new Usage(problem, design);
        GroomTables tables = new GroomTables(result, usage, Words::capitalised);
        String largest = problem.matrices().size() > 1 ? " Each figure is the largest in any matrix." : "";
        sheet.tile("Transceivers", Words.number((double) usage.transceivers()), "at all sites together");
        sheet.tile("Fill", Words.percent(usage.meanFill()), "of a lightpath, on average");
        sheet.tile("Hops", Words.number(usage.meanHops()), "lightpaths that traffic rides, on average");
        showPictures(sheet, usage, largest);
        sheet.table(
                "Sites",
                "A transceiver is one transmitter and one receiver. Transit is the traffic that a site passes on."
                        + largest,
                tables.sites());
        sheet.table(
                "Lightpaths",
                (problem.duplex()
                                ? "Load and fill are those of the busier direction."
                                : "Each leads from source to target.")
                        + largest,
                tables.lightpaths());
        if (!problem.inPlace().isEmpty()) {
            sheet.say(Growth.describe(problem, design));
            sheet.table("Changes", "The pairs whose lightpaths differ from those in place.", tables.changes());
        }
        if (problem.matrices().size() > 1) {
            sheet.say(PeakPlanning.of(problem, design.lightpaths()).describe());
            Bars fills = new Bars("matrices", "% of all room");
            for (int matrix = 0; matrix < problem.matrices().size(); matrix++) {
                fills.bar(Labels.of(result, matrix), 100 * usage.fillIn(matrix));
            }
            sheet.widePicture("Fill in each matrix", "How much of all lightpaths' room each matrix takes.", fills);
        }
    }

    private void showPictures(Sheet sheet, Usage usage, String largest) {
        Graph map = new Graph(problem.nodes(), "% full", !problem.duplex());
        Bars fills = new Bars("pairs, fullest first", "% full");
        design.trunks().forEach(trunk -> map.link(trunk.from(), trunk.to(), 100 * usage.fill(trunk)));
        for (Trunk trunk : design.trunks().stream()
                .sorted(Comparator.comparingDouble(each -> -usage.fill(each)))
                .toList()) {
            fills.bar(Words.pair(problem.nodes(), trunk.from(), trunk.to()), 100 * usage.fill(trunk));
        }
        Bars transceivers = new Bars("sites, largest first", "transceivers");
        Bars transit = new Bars("sites, largest first", "traffic passed on");
        for (int node : usage.sites()) {
            transceivers.bar(problem.nodes().name(node), usage.transceivers(node));
            transit.bar(problem.nodes().name(node), usage.transit(node));
        }
        sheet.picture("Lightpaths by fill", "One line stands for all the lightpaths of a pair." + largest, map);
        sheet.picture("Fill of each lightpath", "Parallel lightpaths share their load evenly." + largest, fills);
        sheet.picture("Transceivers at each site", "What to install.", transceivers);
        sheet.picture("Transit at each site", "The traffic that changes lightpaths there." + largest, transit);
    }
}
