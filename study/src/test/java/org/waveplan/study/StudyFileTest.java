package org.waveplan.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waveplan.model.BadInputException;
import org.waveplan.study.Study.Trial;

class StudyFileTest {
    @TempDir
    Path folder;

    @Test
    void theExampleRanksWithoutAClock(@TempDir Path elsewhere) throws IOException {
        Study example = Studies.read(elsewhere, Files.readString(Path.of("../examples/study.yaml")));

        assertThat(example.trials())
                .allSatisfy(
                        trial -> assertThat(trial.words()).contains("--steps").doesNotContain("--time"));
    }

    @Test
    void spellsOutEveryCombinationWithInnerLevelsOverriding() throws IOException {
        Study study = Studies.read(folder, """
                command: topology
                options: {bidirectional: true, without: [x, y]}
                sweep: {degree: 2..6 by 2}
                time: ${BUDGET}
                steps: ${UNSET:-50}
                seeds: [7, 9]
                inputs:
                  - {file: a.csv, reference: {published: [1.5, ~, 3]}}
                  - {file: data/b.csv, options: {degree: 3, bidirectional: false}}
                services:
                  - auto
                  - {name: tuned, options: {solver: ga}, time: 1s, sweep: {set.population: [10, 20]}}
                """);
        assertThat(study.trials())
                .hasSize((3 + 1) * (1 + 2) * 2)
                .extracting(Trial::id)
                .doesNotHaveDuplicates();
        assertThat(String.join(" ", study.trials().get(0).words()))
                .isEqualTo("topology a.csv --bidirectional --degree 2 --solver auto --steps 50 --threads 1 --time 3s"
                        + " --without x --without y --seed 7");
        Trial last = study.trials().get(23);
        assertThat(last.label()).isEqualTo("b: tuned, population 20, seed 9");
        assertThat(String.join(" ", last.words()))
                .isEqualTo("topology data/b.csv --degree 3 --set population=20 --solver ga --steps 50 --threads 1"
                        + " --time 1s --without x --without y --seed 9");
        assertThat(study.cells().subList(0, 3))
                .extracting(cell -> cell.instance().references())
                .containsExactly(Map.of("published", 1.5), Map.of(), Map.of("published", 3.0));
    }

    @Test
    void aRunIsRenamedExactlyWhenItsOptionsOrFilesChange() throws IOException {
        String study = "command: route\ninputs: [a.csv]\noptions: {links: l.csv, time: 1s}\n";
        Files.writeString(folder.resolve("a.csv"), "1");
        Files.writeString(folder.resolve("l.csv"), "1");
        List<String> before = ids(study);

        assertThat(ids(study + "title: other\nseeds: 2")).hasSize(2).containsAll(before);
        assertThat(ids(study.replace("links: l.csv, time: 1s", "time: 1s, links: l.csv")))
                .isEqualTo(before);
        assertThat(ids(study.replace("1s", "2s"))).isNotEqualTo(before);
        Files.writeString(folder.resolve("l.csv"), "2");
        assertThat(ids(study)).isNotEqualTo(before);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sead: 3                               | 'sead' means nothing here
            seeds: 0                              | no seeds
            seeds: many                           | no seeds
            seeds: 99999999999                    | split the study
            sweep: {degree: 5..2}                 | no values
            sweep: {a: 1..9999, b: 1..9999}       | split the study
            options: {seed: 3}                    | use 'seeds'
            options: --degree 2                   | expected keys
            folder: ${NOWHERE}                    | NOWHERE is not set
            folder: nowhere                       | there is no folder
            services: [ga, ga]                    | a second 'ga'
            measure: speed                        | objective, score, wavelengths
            command: rwa                          | given twice
            threads: all                          | no number of threads
            time: [1s                             | is YAML
            """)
    void namesTheLineAndTheMistake(String line, String message) {
        assertThatThrownBy(() -> Studies.read(folder, "command: topology\ninputs: [a.csv]\n" + line))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("study.yaml, line ", message);
    }

    private List<String> ids(String yaml) throws IOException {
        return Studies.read(folder, yaml).trials().stream().map(Trial::id).toList();
    }
}
