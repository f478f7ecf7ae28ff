package org.waveplan.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.waveplan.engine.result.AtomicFiles;
import org.waveplan.study.Study.Trial;

class LocalEngineTest {
    @TempDir
    Path root;

    @Test
    void onlyRunsWithoutAProperEndStayPendingAndFailuresComeLast() throws IOException {
        List<Trial> trials =
                Studies.read(root, "{command: rwa, inputs: [a], seeds: 5}").trials();
        LocalEngine.Console console = (words, messages) -> {
            int seed = Integer.parseInt(words.get(words.indexOf("--seed") + 1));
            messages.println("note: read a\n" + (seed == 2 ? "no feasible design: too few ports" : "error: broken"));
            if (seed > 2) {
                String result = Studies.result(4, seed == 5 ? "interrupted" : "time");
                AtomicFiles.write(
                        Path.of(words.get(words.size() - 1)),
                        out -> out.write(result.getBytes(StandardCharsets.UTF_8)));
            }
            return List.of(1, 3, 0, 0, 130).get(seed - 1);
        };
        try (StudyFolder folder = StudyFolder.open(root, Measure.OBJECTIVE, Studies.RESULTS)) {
            assertThatThrownBy(() -> new LocalEngine(folder, console, 2).run(trials, trial -> {}))
                    .isInstanceOf(InterruptedException.class);
            assertThat(trials.stream().map(folder::outcome))
                    .containsExactly(
                            new Outcome.Failed("error: broken"),
                            new Outcome.NoDesign("no feasible design: too few ports"),
                            new Outcome.Solved("number", 4, 1, 0.75, 2),
                            new Outcome.Solved("number", 4, 1, 0.75, 2),
                            new Outcome.Missing());
            Files.writeString(folder.resultFile(trials.get(3)), "{\"format\"");
        }
        try (StudyFolder folder = StudyFolder.open(root, Measure.OBJECTIVE, Studies.RESULTS)) {
            assertThat(folder.pending(trials)).extracting(Trial::seed).containsExactly(5L, 1L, 4L);
        }
    }

    @Test
    void aFolderServesOneStudyAtATime() {
        try (StudyFolder folder = StudyFolder.open(root, Measure.OBJECTIVE, Studies.RESULTS)) {
            assertThatThrownBy(() -> StudyFolder.open(folder.root(), Measure.OBJECTIVE, Studies.RESULTS))
                    .hasMessageContaining("another compare");
        }
    }
}
