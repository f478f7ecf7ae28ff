package org.waveplan.problem.converters;

import java.util.Comparator;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.waveplan.api.format.Contents;
import org.waveplan.api.format.Need;
import org.waveplan.api.problem.Export;
import org.waveplan.api.problem.Layout;
import org.waveplan.api.problem.ProblemKind;
import org.waveplan.api.problem.ProblemService;
import org.waveplan.api.problem.Result;
import org.waveplan.api.problem.ResultContents;
import org.waveplan.api.problem.View;
import org.waveplan.api.report.Curves;
import org.waveplan.api.report.DataTable;
import org.waveplan.api.report.Sheet;
import org.waveplan.api.report.Words;
import org.waveplan.model.Certificate;
import org.waveplan.model.converters.ConverterProblem;
import org.waveplan.model.converters.Placement;
import org.waveplan.search.blocking.bound.PlacementProof;

/** The placement of wavelength converters, as the platform sees it. */
@Component(service = ProblemKind.class)
@ProblemService(name = ConverterProblem.KIND)
public final class ConverterKind implements ProblemKind<ConverterProblem, Placement> {
    @Override
    public Layout<ConverterProblem, Placement> layout() {
        return new ConverterLayout();
    }

    @Override
    public View view(Result<ConverterProblem, Placement> result) {
        return ConverterView.of(result);
    }

    @Override
    public Contents contents(Result<ConverterProblem, Placement> result, Need need) {
        ConverterProblem problem = result.problem();
        return ResultContents.addTraffic(ResultContents.on(problem.network()), problem.traffic())
                .build();
    }

    @Override
    public void export(Result<ConverterProblem, Placement> result, Export export) {
        export.nodeFigure("converter", node -> result.design().contains(node) ? 1 : 0);
        export.prefer("nodes");
    }

    @Override
    public double provenBy(ConverterProblem problem, Certificate certificate) {
        return PlacementProof.provenBy(problem, certificate);
    }

    /** Results that differ only in their number of converters form a curve. */
    @Override
    public boolean showSeries(List<Result<ConverterProblem, Placement>> results, Sheet sheet) {
        if (results.stream()
                        .map(result -> ConverterView.of(result).callsKey())
                        .distinct()
                        .count()
                > 1) {
            return false;
        }
        List<Result<ConverterProblem, Placement>> rising = results.stream()
                .sorted(Comparator.comparingInt(result -> result.problem().count()))
                .toList();
        Curves curve = new Curves("converters", "blocking probability");
        DataTable sites = new DataTable()
                .numbers("Converters", "Blocking by the formula", "Simulated")
                .text("Sites");
        for (Result<ConverterProblem, Placement> result : rising) {
            curve.add(
                    "best placement found, by the formula",
                    Curves.Style.LINE,
                    result.problem().count(),
                    result.objective());
            SimulatedBlocking.of(result)
                    .ifPresent(simulated -> curve.add(
                            "the same, simulated",
                            Curves.Style.LINE,
                            result.problem().count(),
                            simulated.placed()));
            sites.row(
                    result.problem().count(),
                    result.objective(),
                    SimulatedBlocking.of(result).map(SimulatedBlocking::placed).orElse(Double.NaN),
                    ConverterView.of(result).siteNames());
        }
        ConverterView last = ConverterView.of(rising.get(rising.size() - 1));
        last.addFloor(curve, rising.get(0).problem().count(), last.problem().count());
        sheet.say(last.verdict());
        sheet.tile(
                "Proven optimal",
                Long.toString(rising.stream().filter(Result::optimal).count()),
                "of " + rising.size() + ", for the formula");
        sheet.picture("Blocking against the number of converters", "Each count has its own placement.", curve);
        last.showMap("Sites for " + Words.count(last.problem().count(), "converter"), sheet);
        sheet.table("Placements", "The sites chosen for each count.", sites);
        return true;
    }
}
