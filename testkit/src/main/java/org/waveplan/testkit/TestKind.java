package org.waveplan.testkit;

import org.waveplan.api.format.Contents;
import org.waveplan.api.format.Need;
import org.waveplan.api.json.JsonObject;
import org.waveplan.api.json.JsonValue;
import org.waveplan.api.problem.Layout;
import org.waveplan.api.problem.ProblemKind;
import org.waveplan.api.problem.Result;
import org.waveplan.api.problem.ResultContents;
import org.waveplan.api.problem.View;
import org.waveplan.api.report.Sheet;
import org.waveplan.model.Certificate;
import org.waveplan.model.InvalidDesignException;
import org.waveplan.model.Nodes;
import org.waveplan.model.Problem;

/** A problem for tests of the platform: a design is a number, which is its own objective. A certificate names a bound. */
public final class TestKind implements ProblemKind<TestKind.Least, Double> {
    /** Find the least number that is not negative. */
    public record Least() implements Problem<Double> {
        @Override
        public String kind() {
            return "least";
        }

        @Override
        public void validate(Double design) {
            if (design < 0) {
                throw new InvalidDesignException(design + " is negative");
            }
        }

        @Override
        public double objective(Double design) {
            return design;
        }
    }

    private record Shown(String title, String objectiveName, String instance, Object instanceKey, String verdict)
            implements View {
        @Override
        public void show(Sheet sheet) {}
    }

    @Override
    public Layout<Least, Double> layout() {
        return new Layout<>() {
            @Override
            public JsonObject instance(Result<Least, Double> result) {
                return new JsonObject();
            }

            @Override
            public JsonObject solution(Result<Least, Double> result) {
                return new JsonObject().put("number", result.design());
            }

            @Override
            public Result<Least, Double> read(JsonValue instance, JsonValue solution) {
                return Result.of(new Least(), solution.get("number").number());
            }
        };
    }

    @Override
    public View view(Result<Least, Double> result) {
        return new Shown("Least number", "number", "any number", result.problem(), "It is " + result.design() + ".");
    }

    @Override
    public Contents contents(Result<Least, Double> result, Need need) {
        return ResultContents.on(Nodes.numbered(1)).build();
    }

    @Override
    public double provenBy(Least problem, Certificate certificate) {
        return certificate.has("bound") ? certificate.prices("bound", 1)[0] : 0;
    }
}
