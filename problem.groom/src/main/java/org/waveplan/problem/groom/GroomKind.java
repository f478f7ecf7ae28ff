package org.waveplan.problem.groom;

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
import org.waveplan.model.Certificate;
import org.waveplan.model.Traffic;
import org.waveplan.model.groom.GroomProblem;
import org.waveplan.model.groom.Grooming;
import org.waveplan.model.groom.Trunk;

/** Traffic grooming, as the platform sees it. */
@Component(service = ProblemKind.class)
@ProblemService(name = GroomProblem.KIND)
public final class GroomKind implements ProblemKind<GroomProblem, Grooming> {
    @Override
    public Layout<GroomProblem, Grooming> layout() {
        return new GroomLayout();
    }

    @Override
    public View view(Result<GroomProblem, Grooming> result) {
        return new GroomView(result, result.problem(), result.design());
    }

    @Override
    public Contents contents(Result<GroomProblem, Grooming> result, Need need) {
        Contents.Builder contents = trunks(result);
        List<Traffic> matrices = result.problem().matrices();
        // A series would make a reader of the design choose a matrix.
        boolean wanted = matrices.size() == 1 || need == Need.DEMANDS;
        for (int matrix = 0; wanted && matrix < matrices.size(); matrix++) {
            if (matrices.size() > 1) {
                contents.beginMatrix(Labels.of(result, matrix));
            }
            ResultContents.addTraffic(contents, matrices.get(matrix));
        }
        return contents.build();
    }

    /** Each lightpath is a demand of 1, and a duplex one is followed by its reverse. */
    @Override
    public Contents asDemands(Result<GroomProblem, Grooming> result) {
        Contents.Builder contents = trunks(result);
        for (Trunk trunk : result.design().trunks()) {
            for (int lightpath = 0; lightpath < trunk.count(); lightpath++) {
                contents.addDemand(trunk.from(), trunk.to(), 1);
                if (result.problem().duplex()) {
                    contents.addDemand(trunk.to(), trunk.from(), 1);
                }
            }
        }
        return contents.build();
    }

    @Override
    public void export(Result<GroomProblem, Grooming> result, Export export) {
        Usage usage = new Usage(result.problem(), result.design());
        List<Trunk> trunks = result.design().trunks();
        export.nodeFigure("transceivers", usage::transceivers);
        export.nodeFigure("transit", usage::transit);
        export.edgeFigure("lightpaths", edge -> trunks.get(edge).count());
        export.edgeFigure("fill", edge -> usage.fill(trunks.get(edge)));
        GroomTables tables = new GroomTables(result, usage, heading -> heading);
        export.table("sites", tables::sites);
        export.table("lightpaths", tables::lightpaths);
        export.table("changes", tables::changes);
        export.table("paths", tables::paths);
        export.prefer("sites");
    }

    @Override
    public double provenBy(GroomProblem problem, Certificate certificate) {
        return problem.provenBy(certificate);
    }

    @Override
    public Map<String, ToDoubleFunction<Result<GroomProblem, Grooming>>> measures() {
        return Map.of(
                "transceivers", result -> (double) new Usage(result.problem(), result.design()).transceivers(),
                "transit", result -> result.design().transit());
    }

    private static Contents.Builder trunks(Result<GroomProblem, Grooming> result) {
        Contents.Builder contents = ResultContents.on(result.problem().nodes());
        result.design()
                .trunks()
                .forEach(trunk -> contents.addEdge(
                        trunk.from(), trunk.to(), !result.problem().duplex()));
        return contents;
    }
}
