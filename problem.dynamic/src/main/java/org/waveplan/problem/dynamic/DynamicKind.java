package org.waveplan.problem.dynamic;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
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
import org.waveplan.api.report.Sheet;
import org.waveplan.problem.dynamic.model.Blocking;
import org.waveplan.problem.dynamic.model.DynamicProblem;
import org.waveplan.problem.dynamic.model.Load;
import org.waveplan.problem.dynamic.result.DynamicLayout;
import org.waveplan.problem.dynamic.result.DynamicView;
import org.waveplan.problem.dynamic.result.LoadCurves;

/** Calls that come and go, as the platform sees them. */
@Component(service = ProblemKind.class)
@ProblemService(name = DynamicProblem.KIND)
public final class DynamicKind implements ProblemKind<DynamicProblem, Blocking> {
    private static final String PAIRS = "pairs";

    @Override
    public Layout<DynamicProblem, Blocking> layout() {
        return new DynamicLayout();
    }

    @Override
    public View view(Result<DynamicProblem, Blocking> result) {
        return new DynamicView(result.problem(), result.design());
    }

    @Override
    public Contents contents(Result<DynamicProblem, Blocking> result, Need need) {
        DynamicProblem problem = result.problem();
        Contents.Builder contents = ResultContents.on(problem.plant().fibres());
        if (problem.load() instanceof Load.Drawn drawn) {
            ResultContents.addTraffic(
                    contents,
                    drawn.mix()
                            .spread(
                                    result.design().erlangs().orElseThrow(),
                                    problem.plant().fibres().network().nodes()));
        }
        return contents.build();
    }

    @Override
    public void export(Result<DynamicProblem, Blocking> result, Export export) {
        export.edgeFigure("use", result.design().fibreUse()::get);
        export.table(PAIRS, () -> new DynamicView(result.problem(), result.design()).pairs(Integer.MAX_VALUE));
        export.prefer(PAIRS);
    }

    /** Under a target all policies block alike, and the better one carries more load; lower must be better. */
    @Override
    public Map<String, ToDoubleFunction<Result<DynamicProblem, Blocking>>> measures() {
        return Map.of(
                "gbps", result -> result.design().gbps().mean(),
                "interarrival", result -> 1 / result.design().erlangs().orElse(Double.NaN));
    }

    @Override
    public boolean showSeries(List<Result<DynamicProblem, Blocking>> results, Sheet sheet) {
        return LoadCurves.show(results, sheet);
    }
}
