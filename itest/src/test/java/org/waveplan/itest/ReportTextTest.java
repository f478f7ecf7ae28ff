package org.waveplan.itest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.waveplan.api.problem.Bound;
import org.waveplan.api.problem.Result;
import org.waveplan.api.problem.RunRecord;
import org.waveplan.model.Demand;
import org.waveplan.model.Lightpath;
import org.waveplan.model.Link;
import org.waveplan.model.Network;
import org.waveplan.model.NodePath;
import org.waveplan.model.Nodes;
import org.waveplan.model.rwa.Lighting;
import org.waveplan.model.rwa.RwaProblem;
import org.waveplan.report.Reports;

/** What a page says without its scripts. ReportTest opens it in a browser. */
class ReportTextTest {
    private static final String TAG = "</script><img src=x>";

    @Test
    void theVerdictClaimsNoMoreThanIsProven() {
        assertThat(page(lit("first-fit", 0, 2))).contains("takes 3 wavelengths", "more than 33.4% better");
        assertThat(page(lit("auto", 0, 1))).contains("It is proven that no design does better");
    }

    @Test
    void namesAndCommandsStayText() {
        assertThat(page(lit(TAG, 0, 1)))
                .doesNotContain("<img src")
                .contains("waveplan rwa 'my net.csv' --rwa '&lt;/script&gt;&lt;img src=x&gt;'", "\\u003c/script>");
    }

    @Test
    void onlyResultsOfOneInstanceAreRanked() {
        assertThat(page(lit("first-fit", 0, 2), lit("auto", 0, 1))).contains("The best is auto.");
        assertThat(page(lit("first-fit", 0, 1, 2), lit("auto", 0, 1)))
                .contains("different instances")
                .doesNotContain("The best is");
    }

    @Test
    void aHugeMatrixIsDrawnInBlocks() {
        assertThat(page(lit("sparse", 0, Integer.MAX_VALUE - 1)).length()).isLessThan(500_000);
    }

    /** Returns lightpaths on one fibre, on these wavelengths. */
    private static Result<?, ?> lit(String strategy, int... wavelengths) {
        Network fibre = new Network(Nodes.named(List.of(TAG, "b")), List.of(new Link(0, 1)));
        RwaProblem problem = new RwaProblem(
                fibre,
                IntStream.of(wavelengths).mapToObj(each -> new Demand(0, 1)).toList());
        Lighting design = new Lighting(IntStream.of(wavelengths)
                .mapToObj(wavelength -> new Lightpath(NodePath.of(0, 1), wavelength))
                .toList());
        RunRecord run = new RunRecord(
                List.of("rwa", "my net.csv", "--rwa", strategy),
                1,
                1,
                OptionalLong.empty(),
                OptionalDouble.empty(),
                1,
                "finished",
                OptionalDouble.empty(),
                List.of(new RunRecord.Service("rwa", strategy, "test", "1.0.0", Map.of())),
                List.of(),
                List.of(),
                Map.of(),
                List.of(TAG));
        return Result.of(problem, design)
                .withBound(Bound.stated(wavelengths.length))
                .withRun(run);
    }

    private String page(Result<?, ?>... results) {
        return new String(Reports.of(List.of(results), BuiltInKinds.KINDS), UTF_8);
    }
}
