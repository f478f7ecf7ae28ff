package org.waveplan.itest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.waveplan.api.problem.Result;
import org.waveplan.engine.result.ResultFiles;
import org.waveplan.model.BadInputException;
import org.waveplan.model.InvalidDesignException;
import org.waveplan.model.Lightpath;
import org.waveplan.model.Position;
import org.waveplan.model.topology.TopologyProblem;
import org.waveplan.problem.topology.fibre.FibreLayer;

/** The samples under version1 stand for files that users keep. Never edit one to make a test pass. */
class ResultFilesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "topology, 6.5, oldLinks maxChanges positions network lightpaths timeLimit swaps",
        "converters, 0.4375, candidates fixed",
        "rwa, 2, wavelengths transitNodes",
        "backbone, 3, homes oxcs alternate"
    })
    void storedSamplesAreReadAndSurviveRewriting(String kind, double objective, String members) throws IOException {
        Path file = save(sample(kind));
        Result<?, ?> read = BuiltInKinds.FILES.read(file);
        assertThat(ResultFiles.isResult(file)).isTrue();
        assertThat(read.problem().kind()).isEqualTo(kind);
        assertThat(read.objective()).isEqualTo(objective);

        Files.writeString(file, BuiltInKinds.text(read));
        Result<?, ?> again = BuiltInKinds.FILES.read(file);
        assertThat(again.design()).isEqualTo(read.design());
        assertThat(again.run()).isEqualTo(read.run());
        assertThat(BuiltInKinds.text(again)).isEqualTo(Files.readString(file)).contains(members.split(" "));
    }

    @Test
    void keepsPositionsLongSeedsAndTheLightpathOfEachLink() throws IOException {
        Result<?, ?> result = BuiltInKinds.FILES.read(save(sample("topology")));
        assertThat(((TopologyProblem) result.problem()).traffic().nodes().positions())
                .containsOnlyKeys("Aachen", "Köln")
                .containsEntry("Köln", new Position(6.96, 50.94));
        assertThat(result.run().seed()).isEqualTo(9007199254740993L);
        assertThat(result.detail(FibreLayer.class).orElseThrow().lighting().lightpaths())
                .extracting(Lightpath::wavelength)
                .containsExactly(0, 0, 1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            topology   | "objective": 6.5    | "objective": 6.4      | the file says 6.4
            topology   | "lowerBound": 5     | "lowerBound": 7       | above the objective
            topology   | "feasible"          | "optimal"             | make it feasible
            topology   | "volume": 2         | "volume": 1           | Bonn -> Köln
            topology   | "degree": 1         | "degree": 2           | need 6
            topology   | "degree": 1         | "degree": 9           | impossible
            topology   | [[0, 1], [1, 2]],   | [[1, 0]],             | retunes
            topology   | "wavelength": 1     | "wavelength": 2       | the fibres have 2
            topology   | [3, 1, 0, 2]        | [3, 1, 0]             | Aachen -> Bonn
            converters | [1, 3]}             | [0, 3]}               | objective is 0.5625
            converters | [1, 3]}             | [2, 3]}               | no candidate
            rwa        | "wavelength": 1     | "wavelength": 0       | wavelength 0
            backbone   | "ports": 4          | "ports": 3            | ports
            """)
    void rejectsTampering(String kind, String original, String tampered, String message) throws IOException {
        Path file = save(sample(kind).replace(original, tampered));
        assertThatThrownBy(() -> BuiltInKinds.FILES.verify(file))
                .isInstanceOf(InvalidDesignException.class)
                .hasMessageContaining(message);
        assertThatThrownBy(() -> BuiltInKinds.FILES.read(file)).isInstanceOf(BadInputException.class);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "formatVersion": 1 | "formatVersion": 2          | formatVersion 2
            waveplan-result    | other                       | no Waveplan result
            "volume": 2        | "volume": "2"               | solution.routes[2].volume must be a number
            "degree": 1,       | "degrees": 1,               | instance.degree is missing
            [0, 0, 2]          | [0, 0]                      | 3 rows of 3 numbers
            "degree": 1,       | "degree": 1, "degree": 2,   | line 5
            ["a note"]}}       | ["a note"                   | cut short
            """)
    void namesWhatIsMalformed(String original, String changed, String message) throws IOException {
        Path file = save(sample("topology").replace(original, changed));
        assertThatThrownBy(() -> BuiltInKinds.FILES.verify(file))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll(file.toString(), message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"topology", "converters", "rwa", "backbone"})
    void noValueInAnyPlaceCausesAnotherKindOfFailure(String kind) throws IOException {
        String text = sample(kind).replaceFirst("(?s),\n \"run\".*", "}");
        List<String> values = List.of("-1", "0", "2147483647", "0.5", "null", "[]");
        for (MatchResult token : Pattern.compile("(?<=[ \\[])\\d[\\d.]*|\\[[\\d, ]*]")
                .matcher(text)
                .results()
                .toList()) {
            for (String value : values) {
                Path file = save(text.substring(0, token.start()) + value + text.substring(token.end()));
                Throwable failure = catchThrowable(() -> BuiltInKinds.FILES.verify(file));
                if (failure != null) {
                    assertThat(failure)
                            .as("%s at %d", value, token.start())
                            .isInstanceOfAny(BadInputException.class, InvalidDesignException.class);
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "a,b\n1,2", "[1, 2]", "{\"nodes\": []}", "{} {}"})
    void otherFilesAreNoResults(String text) throws IOException {
        Path file = save(text);
        assertThat(ResultFiles.isResult(file)).isFalse();
        assertThatThrownBy(() -> BuiltInKinds.FILES.verify(file)).isInstanceOf(BadInputException.class);
    }

    private static String sample(String kind) throws IOException {
        try (InputStream in = ResultFilesTest.class.getResourceAsStream("/version1/" + kind + ".json")) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }

    private Path save(String text) throws IOException {
        return Files.writeString(folder.resolve("result.json"), text);
    }
}
