package org.waveplan.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TableTest {
    private static final Map<String, double[]> VALUES = Map.of(
            "=a: slow", new double[] {9, 1, 2, 4},
            "=a: same", new double[] {4, 4, 4, 4},
            "=a: lucky", new double[] {1},
            "b: slow", new double[] {10, 10, 10, 10},
            "b: same", new double[] {8, 8, 8, 8},
            "b: lucky", new double[] {});

    @Test
    void ranksByUnsolvedRunsThenMeanAndAddsUp(@TempDir Path folder) throws IOException {
        Study study = Studies.read(folder, """
                command: rwa
                seeds: 4
                inputs: [{name: =a, reference: {paper: 5, old: 6}}, {name: b, reference: {paper: 7}}]
                services: [lucky, slow, same]
                """);
        Table table = Table.of(study, trial -> {
            double[] values = VALUES.get(trial.label().split(",", 2)[0]);
            return trial.seed() > values.length
                    ? new Outcome.NoDesign("none")
                    : new Outcome.Solved("number", values[(int) trial.seed() - 1], 1, 0.5, 2);
        });
        TableFiles.write(table, folder);

        assertThat(Files.readAllLines(folder.resolve("table.csv")))
                .containsExactly(
                        "input,service,rank,planned,solved,best,median,mean,worst,bound,gap,seconds,paper,old",
                        "'=a,slow,1,4,4,1,3,4,9,1,0.5,2,5,6",
                        "'=a,same,1,4,4,4,4,4,4,1,0.5,2,5,6",
                        "'=a,lucky,3,4,1,1,1,1,1,1,0.5,2,5,6",
                        "b,same,1,4,4,8,8,8,8,1,0.5,2,7,",
                        "b,slow,2,4,4,10,10,10,10,1,0.5,2,7,",
                        "b,lucky,,4,0,,,,,,,,7,",
                        "total of 2,same,1,8,8,12,12,12,12,2,0.5,4,12,",
                        "total of 2,slow,2,8,8,11,13,14,19,2,0.5,4,12,",
                        "total of 1,lucky,3,8,1,1,1,1,1,1,0.5,2,5,6");
        assertThat(Files.readAllLines(folder.resolve("runs.csv"))).hasSize(25).contains("b,lucky,4,no design,,,,,");
        assertThat(table.progress()).isEqualTo("24 runs: 17 solved, 7 no design");
    }
}
