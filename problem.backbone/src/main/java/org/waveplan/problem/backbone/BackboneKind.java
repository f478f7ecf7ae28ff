package org.waveplan.problem.backbone;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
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
import org.waveplan.model.Demand;
import org.waveplan.model.Lightpath;
import org.waveplan.model.NodePath;
import org.waveplan.model.Nodes;
import org.waveplan.model.backbone.Backbone;
import org.waveplan.model.backbone.BackboneProblem;
import org.waveplan.model.backbone.OxcPair;
import org.waveplan.problem.rwa.lighting.PathExport;
import org.waveplan.search.backbone.Sizes;

/** The design of a backbone, as the platform sees it. */
@Component(service = ProblemKind.class)
@ProblemService(name = BackboneProblem.KIND)
public final class BackboneKind implements ProblemKind<BackboneProblem, Backbone> {
    @Override
    public Layout<BackboneProblem, Backbone> layout() {
        return new BackboneLayout();
    }

    @Override
    public View view(Result<BackboneProblem, Backbone> result) {
        return new BackboneView(result.problem(), result.design());
    }

    /** Routers come first and OXCs after them. As a network it is the core alone, since routers pass no light on. */
    @Override
    public Contents contents(Result<BackboneProblem, Backbone> result, Need need) {
        BackboneProblem problem = result.problem();
        Backbone design = result.design();
        boolean routers = need != Need.NETWORK && need != Need.LINKS;
        Contents.Builder contents = ResultContents.on(routers ? problem.routers() : Nodes.numbered(0));
        int firstOxc = routers ? problem.routers().size() : 0;
        if (routers) {
            ResultContents.addDemands(contents, problem.demands());
            IntStream.range(0, firstOxc)
                    .forEach(router -> contents.home(router, design.homes().get(router)));
        }
        if (need == Need.DEMANDS || need == Need.HOMES) {
            return contents.build();
        }
        IntStream.range(0, design.oxcs()).forEach(oxc -> contents.addNode("OXC " + oxc));
        design.links().forEach(link -> contents.addEdge(firstOxc + link.first(), firstOxc + link.second(), false));
        for (int router = 0; router < firstOxc; router++) {
            OxcPair homes = design.homes().get(router);
            contents.addEdge(router, firstOxc + homes.first(), false);
            contents.addEdge(router, firstOxc + homes.second(), false);
        }
        return contents.build();
    }

    @Override
    public void export(Result<BackboneProblem, Backbone> result, Export export) {
        int routers = result.problem().routers().size();
        List<Lightpath> betweenRouters = new ArrayList<>();
        for (Lightpath inCore : result.design().lightpaths()) {
            Demand demand = result.problem().demands().get(betweenRouters.size());
            int[] nodes = new int[inCore.path().hops() + 3];
            nodes[0] = demand.source();
            for (int hop = 0; hop <= inCore.path().hops(); hop++) {
                nodes[hop + 1] = routers + inCore.path().node(hop);
            }
            nodes[nodes.length - 1] = demand.target();
            betweenRouters.add(new Lightpath(NodePath.of(nodes), inCore.wavelength()));
        }
        export.nodeFigure("oxc", node -> node >= routers ? 1 : 0);
        PathExport.addLightpaths(contents(result, Need.ANYTHING), betweenRouters, export);
    }

    @Override
    public double provenBy(BackboneProblem problem, Certificate certificate) {
        return Sizes.lowerBound(problem);
    }

    @Override
    public Map<String, ToDoubleFunction<Result<BackboneProblem, Backbone>>> measures() {
        return Map.of("wavelengths", result -> result.design().wavelengths());
    }
}
