package org.waveplan.itest;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waveplan.itest.Waveplan.Answer;

/** What a script and its author see of the shell: conditions, help, and the wording of mistakes. */
class ShellScriptTest extends ShellTestBase {
    private static final String RUN = "topology traffic6.csv --degree 2 --steps 1 --evaluator min-hop ";

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            BAD && echo A                                                      #     # 2
            BAD || echo A                                                      # A   # 0
            GOOD && echo A || echo B                                           # A   # 0
            BAD && echo A || echo B                                            # B   # 0
            BAD || BAD                                                         #     # 2
            BAD; echo A                                                        # A   # 2
            BAD; BAD || echo A                                                 # A   # 2
            (BAD) && echo A                                                    #     # 2
            f = { BAD }; f && echo A; f || echo B                              # B   # 2
            each [A B] { BAD; echo $it }                                       # AB  # 2
            if { GOOD } { echo A } else { echo B }                             # A   # 0
            if { BAD } { echo A } elif { GOOD } { echo B } else { echo C }     # B   # 0
            if { GOOD } { BAD }                                                #     # 2
            if { not { BAD } } { echo A }                                      # A   # 0
            if { $unset } { echo A } elif { true } { echo B }                  # B   # 0
            if { GOOD | grep nothing } { echo A } else { echo B }              # B   # 0
            if {GOOD} {echo A}                                                 #     # 2
            until { GOOD } { echo A; break }; while { BAD } { echo B; break }  #     # 0
            each [A B] { echo $it; if { GOOD } { break } }                     # A   # 0
            try { BAD; echo A } catch { echo B } finally { echo C }            # BC  # 0
            try { BAD || echo A; GOOD } catch { echo B }                       # A   # 0
            try { BAD && echo A } catch { echo B }                             # B   # 0
            try { if { BAD } { echo A }; echo B } catch { echo C }             # B   # 0
            try { BAD } catch { throw }                                        #     # 2
            try { BAD; echo A } finally { echo B }                             # AB  # 2
            install absent.jar || echo A; felix:start 9999 && echo B           # A   # 1
            """)
    void conditionsFollowExitCodes(String line, String echoed, int status) throws Exception {
        Answer answer = shell.run(line.replace("BAD", "verify missing.json").replace("GOOD", "version"));

        assertThat(answer.out()
                        .lines()
                        .filter(text -> text.length() == 1)
                        .reduce(String::concat)
                        .orElse(null))
                .as(answer.err())
                .isEqualTo(echoed);
        assertThat(answer.code()).as(answer.err()).isEqualTo(status);
    }

    @Test
    void aFailedRunIsStillAValue() throws Exception {
        shell.install(TestBundles.build(directory, "faulty", "1.0.0"));

        assertThat(shell.run("plain = " + RUN + "--solver throws").code()).isEqualTo(1);
        assertThat(shell.run("wrapped = (" + RUN + "--solver throws)").code()).isEqualTo(1);
        shell.ok("verify $plain && verify $wrapped");

        Answer idle = shell.run(RUN + "--solver nothing");
        assertThat(idle.code()).isEqualTo(3);
        assertThat(idle.err())
                .contains("solver 'nothing' of bundle com.example.faulty 1.0.0 ended without a design")
                .doesNotContain("budget", "--time");
    }

    @Test
    void aSymbolicNameStandsForABundle() throws Exception {
        shell.ok("install " + TestBundles.build(directory, "idle", "1.0.0").toUri());

        shell.ok("start com.example.idle && services idle");
        assertThat(shell.run("start com.example.idel").err()).contains("no bundle 'com.example.idel'");
    }

    @Test
    void aServiceThatCannotBeChosenIsNamedWithItsBundle() throws Exception {
        Answer answer = shell.run(
                "start " + TestBundles.build(directory, "careless", "1.0.0").toUri());

        assertThat(answer.err().lines())
                .hasSize(2)
                .allMatch(line -> line.startsWith("warning: ") && line.contains("bundle com.example.careless 1.0.0"));
        assertThat(answer.err()).contains("its problem 'topolgy'", "topology", "Unnamed", "@SolverService");
    }

    @Test
    void helpKnowsEveryCommandAndShowsNoVariable() throws Exception {
        assertThat(shell.ok("help topology; topology --help"))
                .doesNotContain("${")
                .contains("matrix, demands");
        assertThat(shell.ok("help install; help grep")).contains("install FILE", "grep --help");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            converters ring6.csv --count 1 --wavelengths 2 --load x | --load: 'x' is no number
            topology traffic6.csv --degree 2.5                      | --degree: '2.5' is no whole number
            topology traffic6.csv --degree 99999999999              | --degree: 99999999999 is out of range
            topology traffic6.csv --degree                          | --degree needs a value
            topology traffic6.csv --degree 2 --degree 3             | --degree is given twice
            topology traffic6.csv --degree 2 --set x                | --set: 'x' has no value
            topology traffic6.csv extra --degree 2                  | nothing takes 'extra'
            compare s.yaml --out s --engine pbs                     | 'pbs' is unknown; use one of local, slurm
            wait x                                                  | ID: 'x' is no whole number
            """)
    void aMistakeInTheOptionsIsPutInAUsersWords(String line, String message) throws Exception {
        Answer answer = shell.run(line);

        assertThat(answer.code()).isEqualTo(2);
        assertThat(answer.err()).contains(message);
    }

    @Test
    void aResultUnderATablesNameGetsANote() throws Exception {
        Answer answer = shell.run(RUN + "--solver ga --out design.csv");

        assertThat(answer.code()).isZero();
        assertThat(answer.err()).contains("design.csv will hold JSON", "inspect");
        shell.result("design.csv");
    }
}
