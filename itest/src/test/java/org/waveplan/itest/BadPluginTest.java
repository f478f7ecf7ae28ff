package org.waveplan.itest;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waveplan.itest.Waveplan.Answer;

class BadPluginTest extends ShellTestBase {
    private static final String RUN = "topology traffic6.csv --degree 2 ";

    @BeforeAll
    void installFaults() throws Exception {
        shell.install(TestBundles.build(directory, "faulty", "1.0.0"));
        shell.install(TestBundles.build(directory, "idle", "1.0.0"));
        shell.ok(RUN + "--solver idle --steps 1 --out start.json");
    }

    @ParameterizedTest
    @CsvSource({
        "--solver throws, solver 'throws', out of its depth",
        "--solver nan, solver 'nan', NaN",
        "--solver invalid, solver 'invalid', invalid design",
        "--solver boasts, solver 'boasts', claimed the lower bound",
        "--solver stillborn --start start.json, solver 'stillborn', could not be started",
        "--solver ga --start start.json --evaluator throws, evaluator 'throws', by zero",
        "--solver ga --start start.json --evaluator nan, evaluator 'nan', NaN",
    })
    void failsItsJobAloneAndTheDesignIsKept(String options, String culprit, String offence) throws Exception {
        String bystander = shell.startJob(RUN + "--solver idle", "bystander.json");

        Answer answer = shell.run(RUN + options + " --out kept.json");

        assertThat(answer.code()).isEqualTo(1);
        assertThat(answer.err()).contains(culprit + " of bundle com.example.faulty 1.0.0", offence);
        assertThat(shell.result("kept.json").at("/run/ended").asText()).isEqualTo("failed");
        shell.ok("cancel " + bystander);
        assertThat(shell.result("bystander.json").at("/run/ended").asText()).isEqualTo("interrupted");
    }

    @Test
    void thoseThatIgnoreTheStopAreAbandoned() throws Exception {
        shell.ok("solver = " + RUN + "--solver hangs --time 2s --background --out solver.json");
        shell.ok("evaluator = " + RUN
                + "--solver ga --evaluator hangs --start start.json --time 2s --background --out evaluator.json");

        for (String role : new String[] {"solver", "evaluator"}) {
            Answer answer = shell.run("wait $" + role);
            assertThat(answer.code()).isEqualTo(1);
            assertThat(answer.err()).contains(role + " 'hangs' of bundle com.example.faulty 1.0.0 did not stop");
            JsonNode kept = shell.result(role + ".json");
            assertThat(kept.at("/run/ended").asText()).isEqualTo("failed");
        }
        shell.solve(RUN + "--steps 5");
    }

    @Test
    void anEvaluatorThatIsNotThreadSafeGetsOneCallAtATime() throws Exception {
        shell.install(TestBundles.build(directory, "hops", "1.0.0"));
        String line = "topology traffic18.csv --degree 2 --solver ga --evaluator hops --threads 4";
        String other = shell.startJob(line, "other.json");

        assertThat(shell.solve(line + " --steps 40").at("/run/ended").asText()).isEqualTo("finished");
        shell.ok("cancel " + other);
    }
}
