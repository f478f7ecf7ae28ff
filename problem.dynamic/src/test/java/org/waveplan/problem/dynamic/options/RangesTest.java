package org.waveplan.problem.dynamic.options;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.waveplan.model.BadInputException;

class RangesTest {
    @Test
    void readsListsAndRangesWithoutRoundingErrors() {
        assertThat(parse("3..5")).containsExactly(3.0, 4.0, 5.0);
        assertThat(parse("100, 12.5,1e3")).containsExactly(100.0, 12.5, 1000.0);
        assertThat(parse("0.1..0.3:0.1")).containsExactly(0.1, 0.2, 0.3);
    }

    @Test
    void refusesAllElse() {
        for (String text : List.of("", "1,", "x", "-1", "0", "5..3", "1..2:0", "1.5..3", "1..11", "NaN")) {
            assertThatThrownBy(() -> parse(text))
                    .as(text)
                    .isInstanceOf(BadInputException.class)
                    .hasMessageStartingWith("--rates is");
        }
    }

    private static List<Double> parse(String text) {
        return Ranges.parse("--rates", text, false, 10, "a rate");
    }
}
