package org.waveplan.itest;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Test;

class HotSwapTest extends ShellTestBase {
    private static final String RUN = "topology traffic18.csv --degree 2 --threads 1 ";

    @Test
    void anUpdatedSolverGoesOnFromTheBestDesign() throws Exception {
        String bundle = shell.install(TestBundles.build(directory, "idle", "1.0.0"));
        double before =
                shell.solve(RUN + "--solver ga --steps 5").get("objective").asDouble();
        String job = shell.startJob(RUN + "--solver idle --start last.json", "swapped.json");
        String bystander = shell.startJob(RUN + "--solver ga", "bystander.json");

        shell.ok("update " + bundle + " "
                + TestBundles.build(directory, "idle", "1.1.0").toUri());
        shell.awaitJob(job, row -> row.contains("idle@1.1.0"));
        shell.ok("cancel " + job + "; cancel " + bystander + "; uninstall " + bundle);

        JsonNode result = shell.result("swapped.json");
        assertThat(result.at("/run/swaps/0/from/version").asText()).isEqualTo("1.0.0");
        assertThat(result.at("/run/swaps/0/to/version").asText()).isEqualTo("1.1.0");
        assertThat(result.get("objective").asDouble()).isLessThanOrEqualTo(before);
        assertThat(shell.result("bystander.json").at("/run/swaps")).isEmpty();
    }

    @Test
    void aReplacedEvaluatorRescoresTheBestDesign() throws Exception {
        String old = shell.install(TestBundles.build(directory, "hops", "1.0.0"));
        String job = shell.startJob(RUN + "--solver ga --evaluator hops", "swapped.json");
        String pinned = shell.startJob(RUN + "--solver ga --evaluator hops@1", "pinned.json");

        // Version 100 scores a hundred times higher, so a score that was not renewed would show.
        String newer = shell.install(TestBundles.build(directory, "hops", "100.0.0"));
        shell.awaitJob(job, row -> Double.parseDouble(row.split("  +", -1)[3]) > 100);
        shell.ok("cancel " + job + "; cancel " + pinned + "; uninstall " + old + " " + newer);

        JsonNode run = shell.result("swapped.json").get("run");
        assertThat(run.get("score").asDouble())
                .isBetween(100.0, 100 * run.at("/swaps/0/best").asDouble() * (1 + 1e-9));
        assertThat(shell.result("pinned.json").at("/run/swaps")).isEmpty();
    }

    @Test
    void uninstallingASolverOrAnEvaluatorKeepsTheBestDesign() throws Exception {
        String solver = shell.install(TestBundles.build(directory, "idle", "1.0.0"));
        String evaluator = shell.install(TestBundles.build(directory, "hops", "1.0.0"));
        List<String> jobs = List.of(
                shell.startJob(RUN + "--solver idle", "removed0.json"),
                shell.startJob(RUN + "--solver ga --evaluator hops", "removed1.json"));

        shell.ok("uninstall " + solver + " " + evaluator);

        for (int index = 0; index < jobs.size(); index++) {
            shell.ok("wait " + jobs.get(index));
            assertThat(shell.result("removed" + index + ".json")
                            .at("/run/ended")
                            .asText())
                    .isEqualTo("removed");
        }
    }

    @Test
    void everyBuiltInBundleWorksAfterItsUpdate() throws Exception {
        List<String> runs = List.of(
                "topology traffic6.csv --degree 2 --solver auto",
                "topology traffic6.csv --degree 2 --solver ga",
                "topology traffic6.csv --degree 2 --solver tabu --evaluator lp",
                "topology traffic5.csv --degree 2 --solver milp",
                "converters ring6.csv --count 2 --wavelengths 4 --load 0.1",
                "rwa ring6.csv --all-pairs",
                "backbone --routers 12 --transceivers 2 --wavelengths 8 --ports 12");
        List<JsonNode> before = new ArrayList<>();
        for (String run : runs) {
            before.add(shell.solve(run + " --steps 3").get("solution"));
        }
        for (String bundle :
                "solver.anneal solver.ga.topology solver.tabu solver.exact solver.ga.converter solver.mplambdas rwa evaluator.routing evaluator.blocking lp.ortools io"
                        .split(" ", -1)) {
            shell.ok("update org.waveplan." + bundle);
        }
        for (int index = 0; index < runs.size(); index++) {
            JsonNode after = shell.solve(runs.get(index) + " --steps 3");
            assertThat(after.get("solution")).as(runs.get(index)).isEqualTo(before.get(index));
            assertThat(after.at("/run/notes").toString()).doesNotContain("native");
        }
    }

    @Test
    void twoHundredUpdatesLoseNoResultAndNoMemory() throws Exception {
        String evaluator = shell.install(TestBundles.build(directory, "hops", "1.0.0"));
        List<String> bundles = List.of(
                evaluator,
                "org.waveplan.solver.ga.topology",
                "org.waveplan.evaluator.routing",
                "org.waveplan.solver.anneal");
        List<String> jobs = List.of(
                shell.startJob(RUN + "--solver ga --evaluator hops", "stormed0.json"),
                shell.startJob(RUN + "--solver auto", "stormed1.json"));
        int loadersBefore = bundleClassLoaders();

        for (int update = 0; update < 200; update++) {
            shell.ok("update " + bundles.get(update % bundles.size()));
            Thread.sleep(20);
        }

        // A job that has not yet seen the last update still holds its loaders, which is the slack here.
        assertThat(bundleClassLoaders()).isLessThanOrEqualTo(loadersBefore + 2 * bundles.size());
        for (int index = 0; index < jobs.size(); index++) {
            shell.awaitJob(jobs.get(index), row -> row.contains(" running "));
            shell.ok("cancel " + jobs.get(index));
            JsonNode result = shell.result("stormed" + index + ".json");
            assertThat(result.at("/run/ended").asText()).isEqualTo("interrupted");
            assertThat(result.at("/run/swaps")).isNotEmpty();
        }
        JsonNode run = shell.result("stormed0.json").get("run");
        assertThat(StreamSupport.stream(run.get("swaps").spliterator(), false))
                .allMatch(
                        swap -> run.get("score").asDouble() <= swap.get("best").asDouble());
        shell.ok("uninstall " + evaluator);
    }

    /** Counts the shell's bundle class loaders after a full collection. */
    private int bundleClassLoaders() throws IOException {
        String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
        Process histogram = new ProcessBuilder(jcmd, Long.toString(shell.pid()), "GC.class_histogram").start();
        return new String(histogram.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                .lines()
                .filter(line -> line.endsWith("$BundleClassLoader"))
                .mapToInt(line -> Integer.parseInt(line.strip().split(" +", -1)[1]))
                .findFirst()
                .orElseThrow();
    }
}
