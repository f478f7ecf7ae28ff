package org.waveplan.problem.rwa;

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
import org.waveplan.model.Certificate;
import org.waveplan.model.rwa.Lighting;
import org.waveplan.model.rwa.RwaProblem;
import org.waveplan.problem.rwa.lighting.PathExport;
import org.waveplan.search.rwa.bound.PricedBound;

/** Routing and wavelength assignment, as the platform sees it. */
@Component(service = ProblemKind.class)
@ProblemService(name = RwaProblem.KIND)
public final class RwaKind implements ProblemKind<RwaProblem, Lighting> {
    @Override
    public Layout<RwaProblem, Lighting> layout() {
        return new RwaLayout();
    }

    @Override
    public View view(Result<RwaProblem, Lighting> result) {
        return new RwaView(result.problem(), result.design());
    }

    @Override
    public Contents contents(Result<RwaProblem, Lighting> result, Need need) {
        RwaProblem problem = result.problem();
        return ResultContents.addDemands(ResultContents.on(problem.network()), problem.demands())
                .build();
    }

    @Override
    public void export(Result<RwaProblem, Lighting> result, Export export) {
        PathExport.addLightpaths(
                contents(result, Need.ANYTHING), result.design().lightpaths(), export);
        export.prefer(PathExport.PART);
    }

    @Override
    public double provenBy(RwaProblem problem, Certificate certificate) {
        return PricedBound.provenBy(problem, certificate);
    }

    @Override
    public Map<String, ToDoubleFunction<Result<RwaProblem, Lighting>>> measures() {
        return Map.of("wavelengths", result -> result.design().wavelengths());
    }
}
