package org.waveplan.problem.topology;

import org.waveplan.model.Certificate;
import org.waveplan.search.topology.bound.TopologyBounds;
import org.waveplan.search.topology.lagrange.LagrangianBound;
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
import org.waveplan.model.Network;
import org.waveplan.model.topology.Route;
import org.waveplan.model.topology.Topology;
import org.waveplan.model.topology.TopologyProblem;
import org.waveplan.problem.rwa.lighting.PathExport;
import org.waveplan.problem.topology.fibre.FibreLayer;

/** The logical topology, as the platform sees it. */
@Component(service = ProblemKind.class)
@ProblemService(name = TopologyProblem.KIND)
public final class TopologyKind implements ProblemKind<TopologyProblem, Topology> {
    @Override
    public Layout<TopologyProblem, Topology> layout() {
        return new TopologyLayout();
    }

    @Override
    public View view(Result<TopologyProblem, Topology> result) {
        return new TopologyView(result.problem(), result.design(), result);
    }

    @Override
    public Contents contents(Result<TopologyProblem, Topology> result, Need need) {
        return result.detail(FibreLayer.class)
                .filter(layer -> need == Need.NETWORK)
                .map(layer -> ResultContents.addDemands(
                        ResultContents.on(layer.problem().network()),
                        layer.problem().demands()))
                .orElseGet(() -> ResultContents.addTraffic(
                        links(result), result.problem().traffic()))
                .build();
    }

    /** Each link asks for one lightpath. */
    @Override
    public Contents asDemands(Result<TopologyProblem, Topology> result) {
        Contents.Builder contents = links(result);
        result.design().links().forEach(link -> contents.addDemand(link.from(), link.to(), 1));
        return contents.build();
    }

    @Override
    public void export(Result<TopologyProblem, Topology> result, Export export) {
        double[] loads = result.design().loads();
        export.edgeFigure("load", link -> loads[link]);
        export.table(
                PathExport.PART,
                () -> PathExport.table(
                        result.problem().traffic().nodes(),
                        result.design().routes().orElseThrow(),
                        Route::path,
                        "volume",
                        Route::volume));
    }

    @Override
    public double provenBy(TopologyProblem problem, Certificate certificate) {
        return Math.max(TopologyBounds.lowerBound(problem), LagrangianBound.provenBy(problem, certificate));
    }

    @Override
    public Map<String, ToDoubleFunction<Result<TopologyProblem, Topology>>> measures() {
        return Map.of(
                "wavelengths",
                result -> result.detail(FibreLayer.class)
                        .map(layer -> (double) layer.lighting().wavelengths())
                        .orElse(Double.NaN));
    }

    private static Contents.Builder links(Result<TopologyProblem, Topology> result) {
        return ResultContents.on(
                new Network(result.problem().traffic().nodes(), result.design().links()));
    }
}
