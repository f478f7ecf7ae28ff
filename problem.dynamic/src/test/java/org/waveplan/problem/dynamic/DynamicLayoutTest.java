package org.waveplan.problem.dynamic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.waveplan.api.json.JsonValue;
import org.waveplan.api.problem.Result;
import org.waveplan.model.InvalidDesignException;
import org.waveplan.problem.dynamic.model.Blocking;
import org.waveplan.problem.dynamic.model.Blocking.Share;
import org.waveplan.problem.dynamic.model.DynamicProblem;
import org.waveplan.problem.dynamic.model.Load;
import org.waveplan.problem.dynamic.model.Plant;
import org.waveplan.problem.dynamic.result.DynamicLayout;
import org.waveplan.problem.dynamic.simulation.CallLog;

class DynamicLayoutTest {
    private final Plant plant = Fixtures.mesh(16, 1);
    private final DynamicProblem problem = new DynamicProblem(plant, new Load.Fixed(Fixtures.MIX, 60), 2000);
    private final Blocking design =
            Fixtures.run(Fixtures.simulation(plant, Fixtures.MIX, 60, 2000, 2, 1, CallLog.NONE), Fixtures.FIRST_FIT, 1);

    @Test
    void aResultIsReadAsItWasWritten() {
        DynamicLayout layout = new DynamicLayout();
        Result<DynamicProblem, Blocking> written = Result.of(
                new DynamicProblem(plant, new Load.Target(Fixtures.MIX, 0.1), 2000),
                design.withTrials(List.of(new Blocking.Trial(60, design.calls()))));

        Result<DynamicProblem, Blocking> read =
                layout.read(JsonValue.of(layout.instance(written)), JsonValue.of(layout.solution(written)));

        assertThat(read.problem()).isEqualTo(written.problem());
        assertThat(read.design()).isEqualTo(written.design());
    }

    @Test
    void figuresThatDisagreeAreInvalid() {
        Share calls = design.calls();
        problem.validate(changed(60, calls, design.pairs()));

        refuses(changed(61, calls, design.pairs()), "another load");
        refuses(changed(60, new Share(2000, calls.blocked() - 1, 0, 1), design.pairs()), "do not add up");
        refuses(changed(60, new Share(2001, calls.blocked(), 0, 1), design.pairs()), "more calls");
        refuses(changed(60, new Share(2000, calls.blocked(), 0, calls.mean() / 2), design.pairs()), "interval");
        refuses(changed(60, calls, List.of(design.pairs().get(0), design.pairs().get(0))), "each once");
    }

    private Blocking changed(double erlangs, Share calls, List<Blocking.Pair> pairs) {
        return new Blocking(
                OptionalDouble.of(erlangs), 200, 2, calls, design.gbps(), pairs, design.fibreUse(), List.of());
    }

    private void refuses(Blocking wrong, String cause) {
        assertThatThrownBy(() -> problem.validate(wrong))
                .isInstanceOf(InvalidDesignException.class)
                .hasMessageContaining(cause);
    }
}
