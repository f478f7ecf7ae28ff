package org.waveplan.problem.dynamic.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.waveplan.problem.dynamic.Fixtures.FIRST_FIT;
import static org.waveplan.problem.dynamic.Fixtures.MIX;
import static org.waveplan.problem.dynamic.Fixtures.ONE_WAY;
import static org.waveplan.problem.dynamic.Fixtures.erlangB;
import static org.waveplan.problem.dynamic.Fixtures.link;
import static org.waveplan.problem.dynamic.Fixtures.mesh;
import static org.waveplan.problem.dynamic.Fixtures.run;
import static org.waveplan.problem.dynamic.Fixtures.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.waveplan.api.dynamic.Policy;
import org.waveplan.model.NoDesignException;
import org.waveplan.problem.dynamic.Fixtures.Service;
import org.waveplan.problem.dynamic.model.Blocking;
import org.waveplan.problem.dynamic.model.Blocking.Share;
import org.waveplan.problem.dynamic.model.CallMix;
import org.waveplan.problem.dynamic.model.Plant;

class SimulationTest {
    @Test
    void oneLinkAgreesWithErlangB() {
        Blocking figures = run(simulation(link(10, false), ONE_WAY, 7, 300_000, 2, 1, CallLog.NONE), FIRST_FIT, 1);

        assertThat(figures.calls().mean()).isCloseTo(erlangB(7, 10), withinPercentage(3));
        assertThat(figures.fibreUse().get(0)).isCloseTo(7 * (1 - erlangB(7, 10)) / 10, withinPercentage(3));
        assertThat(figures.fibreUse().get(1)).isZero();
    }

    /** Erlang's formula needs only the mean holding time, which the cap lowers. */
    @Test
    void bothDirectionsShareADuplexLinkAndACapShortensCalls() {
        CallMix capped = new CallMix(Optional.empty(), List.of(1.0), 2);
        double meanHolding = 1 - 2 / Math.expm1(2);

        Blocking figures = run(simulation(link(10, true), capped, 12, 200_000, 1, 1, CallLog.NONE), FIRST_FIT, 1);

        assertThat(figures.calls().mean()).isCloseTo(erlangB(12 * meanHolding, 10), withinPercentage(3));
    }

    @Test
    void theIntervalHoldsTheTruthNineteenTimesInTwenty() {
        double truth = erlangB(7, 10);

        long hits = LongStream.range(0, 200)
                .mapToObj(seed -> run(
                                simulation(link(10, false), ONE_WAY, 7, 4000, 1, seed, CallLog.NONE), FIRST_FIT, 1)
                        .calls())
                .filter(calls -> calls.low() <= truth && truth <= calls.high())
                .count();

        assertThat(hits).isBetween(182L, 198L);
    }

    @Test
    void theFiguresDoNotDependOnTheThreads() {
        Blocking alone = run(simulation(mesh(16, 1), MIX, 60, 20_003, 5, 1, CallLog.NONE), FIRST_FIT, 1);

        assertThat(alone.calls().offered()).isEqualTo(20_003);
        assertThat(alone.calls().blocked()).isPositive();
        assertThat(run(simulation(mesh(16, 1), MIX, 60, 20_003, 5, 1, CallLog.NONE), FIRST_FIT, 3))
                .isEqualTo(alone);
        assertThat(run(simulation(mesh(16, 1), MIX, 60, 20_003, 5, 2, CallLog.NONE), FIRST_FIT, 3))
                .isNotEqualTo(alone);
    }

    @Test
    void allPoliciesMeetTheSameCallsAndReplicationsDoNotOverlap() {
        List<List<Double>> calls = logged(FIRST_FIT);

        assertThat(calls).hasSize(300 + 3 * 200).isEqualTo(logged((call, network) -> Optional.empty()));
        assertThat(calls.stream().map(call -> call.get(0)).toList()).isSorted();
        assertThat(calls.subList(0, 300))
                .allMatch(call -> call.get(0) + call.get(1) < calls.get(300).get(0));
    }

    @Test
    void aRunThatIsStoppedOrWhosePolicyFailsGoesOnWithItsLiveCalls() {
        Simulation simulation = simulation(mesh(16, 1), MIX, 60, 20_000, 2, 1, CallLog.NONE);
        AtomicInteger seen = new AtomicInteger();
        Policy mortal = (call, network) -> {
            if (seen.incrementAndGet() == 15_000) {
                throw new IllegalArgumentException("its bundle is gone");
            }
            return FIRST_FIT.place(call, network);
        };
        List<Blocking> soFar = new ArrayList<>();

        simulation.run(new Service(mortal, () -> seen.get() > 1000), 1, soFar::add);
        assertThat(soFar.get(soFar.size() - 1).calls().offered())
                .isEqualTo(seen.get() - 200)
                .isLessThan(10_000);
        assertThatThrownBy(() -> run(simulation, mortal, 2)).hasMessage("its bundle is gone");

        assertThat(run(simulation, FIRST_FIT, 2))
                .isEqualTo(run(simulation(mesh(16, 1), MIX, 60, 20_000, 2, 1, CallLog.NONE), FIRST_FIT, 1));
    }

    @Test
    void theSearchFindsTheLoadOfErlangsFormulaFromEitherSide() {
        for (double guess : new double[] {0.1, 300}) {
            Blocking found = search(link(10, false), ONE_WAY, guess);

            Share calls = found.calls();
            assertThat(calls.offered()).isEqualTo(40_000);
            assertThat(0.02).isBetween(calls.mean(), calls.high());
            assertThat(erlangB(found.erlangs().orElseThrow(), 10)).isCloseTo(0.02, withinPercentage(20));
        }
    }

    @Test
    void aTargetBelowTheCallsThatNeverFitIsRefused() {
        CallMix tooWide = new CallMix(Optional.empty(), List.of(1.0, 11.0), 2);

        assertThatThrownBy(() -> search(link(10, false), tooWide, 0.01))
                .isInstanceOf(NoDesignException.class)
                .hasMessageContaining("even at 0.001 Erlangs");
    }

    private static Blocking search(Plant plant, CallMix mix, double guess) {
        LoadSearch search = new LoadSearch(0.02, 40_000, guess);
        Blocking last = null;
        while (search.next().isPresent()) {
            LoadSearch.Step step = search.next().get();
            last = run(simulation(plant, mix, step.erlangs(), step.calls(), 1, 1, CallLog.NONE), FIRST_FIT, 1);
            search.record(last);
        }
        return search.answer(last);
    }

    private static List<List<Double>> logged(Policy policy) {
        List<List<Double>> calls = new ArrayList<>();
        CallLog log = (call, channel, width) ->
                calls.add(List.of(call.arrival(), call.holding(), 7.0 * call.source() + call.target(), call.gbps()));
        run(simulation(mesh(16, 1), MIX, 60, 300, 3, 1, log), policy, 1);
        return calls;
    }
}
