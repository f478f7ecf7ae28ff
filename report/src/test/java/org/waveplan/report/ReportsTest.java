package org.waveplan.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.waveplan.model.Demand;
import org.waveplan.model.Lightpath;
import org.waveplan.model.Link;
import org.waveplan.model.Network;
import org.waveplan.model.NodePath;
import org.waveplan.model.Nodes;
import org.waveplan.model.rwa.Lighting;
import org.waveplan.model.rwa.RwaProblem;
import org.waveplan.result.Result;
import org.waveplan.result.RunRecord;

/** What a page says without its scripts. The tests of itest open it in a browser. */
class ReportsTest {
    private static final String TAG = "</script><img src=x>";

    @TempDir
    Path folder;

    @Test
    void theVerdictClaimsNoMoreThanIsProven() throws IOException {
        assertThat(page(lit("first-fit", 0, 2))).contains("takes 3 wavelengths", "more than 33.4% better");
        assertThat(page(lit("auto", 0, 1))).contains("It is proven that no design does better");
    }

    @Test
    void namesAndCommandsStayText() throws IOException {
        assertThat(page(lit(TAG, 0, 1)))
                .doesNotContain("<img src")
                .contains("waveplan rwa 'my net.csv' --rwa '&lt;/script&gt;&lt;img src=x&gt;'", "\\u003c/script>");
    }

    @Test
    void onlyResultsOfOneInstanceAreRanked() throws IOException {
        assertThat(page(lit("first-fit", 0, 2), lit("auto", 0, 1))).contains("The best is auto.");
        assertThat(page(lit("first-fit", 0, 1, 2), lit("auto", 0, 1)))
                .contains("different instances")
                .doesNotContain("The best is");
    }

    @Test
    void aHugeMatrixIsDrawnInBlocks() throws IOException {
        assertThat(page(lit("sparse", 0, Integer.MAX_VALUE - 1)).length()).isLessThan(500_000);
    }

    /** Returns lightpaths on one fibre, on these wavelengths. */
    private static Result<?> lit(String strategy, int... wavelengths) {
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
        return new Result<>(problem, design, design.wavelengths(), wavelengths.length, Optional.empty(), run);
    }

    private String page(Result<?>... results) throws IOException {
        Path file = folder.resolve("report.html");
        Reports.write(List.of(results), file);
        return Files.readString(file);
    }
}
