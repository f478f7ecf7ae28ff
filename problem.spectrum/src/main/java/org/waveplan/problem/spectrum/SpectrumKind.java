package org.waveplan.problem.spectrum;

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
import org.waveplan.model.spectrum.SpectrumPlan;
import org.waveplan.model.spectrum.SpectrumProblem;
import org.waveplan.problem.spectrum.output.Deployment;
import org.waveplan.problem.spectrum.output.GnpyRequests;
import org.waveplan.problem.spectrum.output.PlanTables;
import org.waveplan.problem.spectrum.output.SpectrumView;
import org.waveplan.search.spectrum.plan.DualBound;

/** Spectrum planning, as the platform sees it. */
@Component(service = ProblemKind.class)
@ProblemService(name = SpectrumProblem.KIND)
public final class SpectrumKind implements ProblemKind<SpectrumProblem, SpectrumPlan> {
    @Override
    public Layout<SpectrumProblem, SpectrumPlan> layout() {
        return new SpectrumLayout();
    }

    @Override
    public View view(Result<SpectrumProblem, SpectrumPlan> result) {
        return new SpectrumView(result.problem(), result.design(), deployment(result));
    }

    @Override
    public Contents contents(Result<SpectrumProblem, SpectrumPlan> result, Need need) {
        Contents.Builder contents = ResultContents.on(result.problem().map());
        result.problem().demands().forEach(it -> contents.addDemand(it.source(), it.target(), it.rate()));
        return contents.build();
    }

    @Override
    public void export(Result<SpectrumProblem, SpectrumPlan> result, Export export) {
        new PlanTables(result.problem(), result.design(), deployment(result)).addTo(export);
        new GnpyRequests(result.problem(), result.design(), deployment(result)).addTo(export);
    }

    @Override
    public double provenBy(SpectrumProblem problem, Certificate certificate) {
        return DualBound.provenBy(problem, certificate);
    }

    private static Deployment deployment(Result<SpectrumProblem, SpectrumPlan> result) {
        return result.detail(Deployment.class).orElse(Deployment.PLAIN);
    }
}
