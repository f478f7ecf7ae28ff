package org.waveplan.itest;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Calls that come and go, through the real shell. */
class DynamicTest extends ShellTestBase {
    private static final String RING = "dynamic ring6.csv --slots 40 ";

    @Test
    void aSwappedPolicyInheritsTheLiveCallsAndACancelledRunKeepsItsFigures() throws Exception {
        String bundle = shell.install(TestBundles.build(directory, "direct", "1.0.0"));
        String job = shell.startJob(
                RING + "--erlangs 400 --calls 1000000000000 --replications 1 --policy direct", "swapped.json");

        String update = "update " + bundle + " "
                + TestBundles.build(directory, "direct", "1.1.0").toUri();
        // The job says something either way: the successor's note, or that it has ended.
        for (String said = shell.run(update).err();
                !said.contains("inherited calls") && !said.contains("[" + job + "]"); ) {
            Thread.sleep(20);
            said += shell.run("jobs").err();
        }
        shell.ok("cancel " + job + "; uninstall " + bundle);

        JsonNode result = shell.result("swapped.json");
        assertThat(result.at("/run/swaps/0/to/version").asText()).isEqualTo("1.1.0");
        assertThat(result.at("/run/notes").toString()).contains("began empty", "inherited calls");
        assertThat(result.at("/run/ended").asText()).isEqualTo("interrupted");
        assertThat(result.get("objective").asDouble()).isStrictlyBetween(0.0, 1.0);
    }

    @Test
    void aWrongAnswerFailsTheJobWithTheBundlesName() throws Exception {
        String bundle = shell.install(TestBundles.build(directory, "direct", "1.0.0"));

        Waveplan.Answer answer = shell.run(RING + "--erlangs 400 --policy direct --set careless=true");
        shell.ok("uninstall " + bundle);

        assertThat(answer.code()).isEqualTo(1);
        assertThat(answer.err()).contains("com.example.direct", "gave a wrong answer to call", "are not free on");
    }

    @Test
    void aLogIsATraceThatGivesTheSameLog() throws IOException {
        for (String policy : List.of("ksp-ff", "ff-ksp", "mscl", "auto")) {
            String options = RING + "--rates 1..4 --guard 1 --traffic traffic6.csv --policy " + policy;
            JsonNode drawn = shell.solve(options + " --erlangs 80 --calls 400 --warm-up 100 --log drawn.csv");
            JsonNode traced = shell.solve(options + " --trace drawn.csv --warm-up 100 --log traced.csv");

            List<String> lines = Files.readAllLines(directory.resolve("drawn.csv"));
            assertThat(lines).hasSize(501).startsWith("arrival,holding,source,target,gbps,path,first,slots");
            assertThat(drawn.get("objective").asDouble())
                    .isPositive()
                    .isEqualTo(lines.stream()
                                    .skip(101)
                                    .filter(line -> line.endsWith(",,,"))
                                    .count()
                            / 400.0);
            assertThat(traced.get("objective")).isEqualTo(drawn.get("objective"));
            assertThat(Files.readAllLines(directory.resolve("traced.csv"))).isEqualTo(lines);
        }
    }

    @Test
    void aRangeGivesACurveAndATargetALoad() throws IOException {
        String options = RING + "--policy ksp-ff --calls 5000 ";

        assertThat(shell.ok(options + "--erlangs 200..300:100 --out curve.json --report curve.html")
                        .lines())
                .hasSize(3);
        assertThat(shell.result("curve-e200.json").get("objective").asDouble())
                .isLessThan(shell.result("curve-e300.json").get("objective").asDouble());
        assertThat(directory.resolve("curve.html")).content().contains("Calls blocked against the load");
        assertThat(shell.ok(options + "--target 0.05 --report target.html")).contains("The target of 5% is met at");
        assertThat(directory.resolve("target.html")).content().contains("The search for the load");
    }

    @Test
    void badInputIsNamed() throws IOException {
        Files.writeString(directory.resolve("late.csv"), "arrival,holding,source,target\n2,1,n0,n1\n1,1,n0,n1\n");

        for (List<String> each : List.of(
                List.of("", "say where the calls come from"),
                List.of("--erlangs 10..20", "needs a step"),
                List.of("--erlangs 10,20 --log x.csv", "one load"),
                List.of("--target 0.001 --calls 100", "too few"),
                List.of("--erlangs 10 --policy none", "ksp-ff"),
                List.of("--erlangs 10 --log ring6.csv", "ring6.csv"),
                List.of("--trace late.csv", "line 3"))) {
            Waveplan.Answer answer = shell.run(RING + each.get(0));

            assertThat(answer.code()).as(answer.err()).isEqualTo(2);
            assertThat(answer.err()).contains(each.get(1));
        }
    }

    @Test
    void simulateWritesAReport() throws IOException {
        shell.ok("converters ring6.csv --count 1 --wavelengths 4 --load 0.3 --out placed.json");

        shell.ok("simulate placed.json --calls 2000 --report simulated.html");

        assertThat(directory.resolve("simulated.html")).content().contains("of the simulated calls were blocked");
    }
}
