package org.waveplan.problem.topology;

import java.util.List;
import java.util.Map;
import java.util.Set;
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
import org.waveplan.model.InvalidDesignException;
import org.waveplan.model.Link;
import org.waveplan.model.topology.Retuning;
import org.waveplan.model.topology.Topology;
import org.waveplan.model.topology.TopologyProblem;
import org.waveplan.problem.topology.fibre.FibreLayer;
import org.waveplan.problem.topology.routing.LinkPrices;
import org.waveplan.problem.topology.routing.RoutedLinks;
import org.waveplan.search.topology.bound.TopologyBounds;
import org.waveplan.search.topology.lagrange.LagrangianBound;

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
                .map(Contents.Builder::build)
                .orElseGet(() -> routed(result).contents());
    }

    @Override
    public Contents asDemands(Result<TopologyProblem, Topology> result) {
        return routed(result).asDemands();
    }

    @Override
    public void export(Result<TopologyProblem, Topology> result, Export export) {
        routed(result).export(export);
    }

    @Override
    public double provenBy(TopologyProblem problem, Certificate certificate) {
        List<Link> old = problem.retuning().map(Retuning::oldLinks).orElse(List.of());
        if (Set.copyOf(old).size() < old.size()) {
            throw new InvalidDesignException("an old link is listed twice");
        }
        double onGivenLinks =
                RouteTask.keepsAllLinks(problem) ? LinkPrices.provenBy(problem.traffic(), old, certificate) : 0;
        return Math.max(
                onGivenLinks,
                Math.max(TopologyBounds.lowerBound(problem), LagrangianBound.provenBy(problem, certificate)));
    }

    @Override
    public Map<String, ToDoubleFunction<Result<TopologyProblem, Topology>>> measures() {
        return Map.of(
                "wavelengths",
                result -> result.detail(FibreLayer.class)
                        .map(layer -> (double) layer.lighting().wavelengths())
                        .orElse(Double.NaN));
    }

    private static RoutedLinks routed(Result<TopologyProblem, Topology> result) {
        return RoutedLinks.of(result.problem().traffic(), result.design());
    }
}
