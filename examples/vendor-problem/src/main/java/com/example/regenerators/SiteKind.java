package com.example.regenerators;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.NullMarked;
import org.osgi.service.component.annotations.Component;
import org.waveplan.api.format.Contents;
import org.waveplan.api.format.Need;
import org.waveplan.api.json.JsonObject;
import org.waveplan.api.json.JsonValue;
import org.waveplan.api.json.ModelJson;
import org.waveplan.api.problem.Export;
import org.waveplan.api.problem.Layout;
import org.waveplan.api.problem.ProblemKind;
import org.waveplan.api.problem.ProblemService;
import org.waveplan.api.problem.Result;
import org.waveplan.api.problem.ResultContents;
import org.waveplan.api.problem.View;
import org.waveplan.api.report.Graph;
import org.waveplan.api.report.Sheet;
import org.waveplan.api.report.Words;
import org.waveplan.model.Certificate;
import org.waveplan.model.FibreMap;
import org.waveplan.model.Link;

/** Stores, checks, reports and exports the problem's results. */
@NullMarked
@Component(service = ProblemKind.class)
@ProblemService(name = SiteProblem.KIND)
public final class SiteKind implements ProblemKind<SiteProblem, Set<Integer>>, Layout<SiteProblem, Set<Integer>> {
    @Override
    public Layout<SiteProblem, Set<Integer>> layout() {
        return this;
    }

    @Override
    public JsonObject instance(Result<SiteProblem, Set<Integer>> result) {
        return ModelJson.putFibres(new JsonObject(), result.problem().fibres).put("reach", result.problem().reach);
    }

    @Override
    public JsonObject solution(Result<SiteProblem, Set<Integer>> result) {
        return new JsonObject().put("sites", result.design().stream().sorted().toList());
    }

    @Override
    public Result<SiteProblem, Set<Integer>> read(JsonValue instance, JsonValue solution) {
        SiteProblem problem = new SiteProblem(
                ModelJson.readFibres(instance), instance.get("reach").number());
        return Result.of(problem, Set.copyOf(solution.get("sites").list(JsonValue::integer)));
    }

    @Override
    public double provenBy(SiteProblem problem, Certificate certificate) {
        return problem.fewestSites();
    }

    @Override
    public Contents contents(Result<SiteProblem, Set<Integer>> result, Need need) {
        return ResultContents.on(result.problem().fibres).build();
    }

    @Override
    public void export(Result<SiteProblem, Set<Integer>> result, Export export) {
        export.nodeFigure("regenerator", node -> result.design().contains(node) ? 1 : 0);
        export.prefer("nodes");
    }

    @Override
    public View view(Result<SiteProblem, Set<Integer>> result) {
        SiteProblem problem = result.problem();
        return new SiteView(
                "Regenerator sites",
                "sites",
                Words.count(problem.nodes.size(), "node") + ", reach " + Words.number(problem.reach) + " km",
                List.of(problem.fibres, problem.reach),
                "Every pair connects with " + Words.count(result.design().size(), "regenerator site") + ".",
                result);
    }

    private record SiteView(
            String title,
            String objectiveName,
            String instance,
            Object instanceKey,
            String verdict,
            Result<SiteProblem, Set<Integer>> result)
            implements View {
        @Override
        public void show(Sheet sheet) {
            FibreMap fibres = result.problem().fibres;
            Graph map = new Graph(result.problem().nodes, "km", false);
            for (int fibre = 0; fibre < fibres.fibreCount(); fibre++) {
                Link link = fibres.network().links().get(fibre);
                map.link(link.from(), link.to(), fibres.length(fibre).orElseThrow());
            }
            result.design().forEach(site -> map.mark(site, "regenerator"));
            sheet.picture("Sites", "Fibres by length.", map);
        }
    }
}
