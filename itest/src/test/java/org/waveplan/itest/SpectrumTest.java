package org.waveplan.itest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class SpectrumTest extends ShellTestBase {
    private static final Path PROJECT = Path.of("..").toAbsolutePath().normalize();
    private static final String SQUARE = "spectrum square.csv --modes modes.csv --steps 200 ";

    @BeforeAll
    void writeInputs() throws IOException {
        write("square.csv", "source,target,km", "A,B,100", "B,C,200", "C,D,300", "D,A,400");
        write("modes.csv", "name,gbps,slots,reach,trx_type,trx_mode", "far,100,4,,T,slow", "near,200,3,350,T,fast");
        write("two.csv", "id,source,target,gbps,protection", "x,A,C,400,dedicated", "y,A,B,100,");
    }

    private void write(String file, String... lines) throws IOException {
        Files.write(directory.resolve(file), List.of(lines));
    }

    private List<String> export(String result, String part) throws IOException {
        shell.ok("inspect " + result + " --part " + part + " --out " + part + ".csv");
        return Files.readAllLines(directory.resolve(part + ".csv"));
    }

    @Test
    void runsThePlanningPageAsWritten() throws IOException {
        Path examples = Files.createDirectories(directory.resolve("examples/planning"));
        try (Stream<Path> files = Files.list(PROJECT.resolve("examples/planning"))) {
            for (Path file : files.toList()) {
                Files.copy(file, examples.resolve(file.getFileName()));
            }
        }
        String page = Files.readString(PROJECT.resolve("docs/planning.md")).replaceAll("\\\\\\R +", "");
        List<String> commands = Pattern.compile("(?m)^\\./waveplan (.*)$")
                .matcher(page)
                .results()
                .map(match -> match.group(1))
                .toList();
        assertThat(commands).hasSizeGreaterThan(5);
        for (String command : commands) {
            shell.ok(command);
        }

        assertThat(directory.resolve("plan.html")).content().contains("The spectrum of each fibre", "Cable cuts");
        assertThat(shell.result("plan2.json").at("/solution/channels").size())
                .isGreaterThan(
                        shell.result("plan.json").at("/solution/channels").size());
        assertThat(shell.result("plan.json").at("/instance/demands/0/rate").asInt())
                .isEqualTo(400);
    }

    @Test
    void exportsWhatAPlannerNeeds() throws IOException {
        write("taken.csv", "source,target,first,count", "C,D,0,2");
        JsonNode result = shell.solve(SQUARE + "two.csv --duplex --occupied taken.csv");

        // Four carriers of 4 slots go round by D, above the occupied two.
        assertThat(result.get("objective").asInt()).isEqualTo(18);
        assertThat(result.get("status").asText()).isEqualTo("optimal");
        assertThat(export("last.json", "channels"))
                .anyMatch(row -> row.endsWith("A > D > C,700,far,4,,2,16,191.45000,200,-264,16"))
                .anyMatch(row -> row.contains("A > B > C,300,near,2,50,"));
        assertThat(export("last.json", "cuts").get(1)).matches("A,B,.*,1,100");
        assertThat(export("last.json", "transceivers")).anyMatch(row -> row.equals("B,near,1,0"));

        shell.ok("inspect last.json --part gnpy --out pinned.json");
        JsonNode requests = new ObjectMapper()
                .readTree(directory.resolve("pinned.json").toFile())
                .get("path-request");
        assertThat(requests).hasSize(3).anySatisfy(request -> {
            assertThat(request.findValuesAsText("node-id")).containsExactly("roadm D", "roadm C");
            assertThat(request.findValue("effective-freq-slot")).hasToString("[{\"N\":-264,\"M\":16}]");
            assertThat(request.findValue("trx_mode").asText()).isEqualTo("slow");
        });
    }

    @Test
    void keepsLiveChannelsWhenDemandsAndFibresAreReordered() throws IOException {
        shell.ok(SQUARE + "two.csv --out before.json");
        List<String> before = export("before.json", "channels");
        write("turned.csv", "source,target,km", "D,C,300", "A,D,400", "C,B,200", "B,A,100");
        write("more.csv", "id,source,target,gbps,protection", "z,A,B,800,", "y,A,B,100,", "x,A,C,400,dedicated");

        String again = SQUARE.replace("square", "turned") + "more.csv --start before.json --max-changes 0 ";
        assertThat(shell.ok(again + "--out after.json")).contains("Moved: 0 live channels");
        assertThat(export("after.json", "channels")).hasSize(5).containsAll(before);

        write("clash.csv", "source,target,first,count", "A,D,0,30");
        assertThat(shell.run(again + "--occupied clash.csv").code()).isEqualTo(3);
        assertThat(shell.ok(again.replace("changes 0", "changes 1") + "--occupied clash.csv"))
                .containsPattern("x +\\w+ +A > D > C +0 +A > D > C +30");
    }

    @Test
    void saysWhatAShortBandLeavesOut() throws IOException {
        assertThat(shell.run(SQUARE + "two.csv --slots 12").code()).isEqualTo(3);
        JsonNode result = shell.solve(SQUARE + "two.csv --slots 12 --goal blocked");

        assertThat(result.get("objective").asInt()).isEqualTo(400);
        assertThat(result.at("/solution/channels/0").isNull()).isTrue();
        assertThat(export("last.json", "blocked")).endsWith("x,A,C,400");
    }

    @Test
    void verifyRefusesAChannelThatWasMovedOntoAnother() throws IOException {
        write("pair.csv", "source,target,gbps", "A,B,100", "A,B,100");
        JsonNode result = shell.solve(SQUARE + "pair.csv");
        ((ObjectNode) result.at("/solution/channels/0")).set("working", result.at("/solution/channels/1/working"));
        Files.writeString(directory.resolve("bad.json"), result.toString());

        Waveplan.Answer answer = shell.run("verify bad.json");
        assertThat(answer.code()).isEqualTo(1);
        assertThat(answer.out() + answer.err()).contains("is needed by both");
    }

    @Test
    void readsTheSampleResult() throws IOException {
        Path sample = PROJECT.resolve("../shared/data/spectrum/sample-result.json");
        assumeTrue(Files.exists(sample), "the public data is absent");
        Files.copy(sample, directory.resolve("sample.json"));

        assertThat(shell.ok("verify sample.json")).contains("22");
    }
}
