package org.waveplan.solver.spectrum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.waveplan.solver.spectrum.RandomProblems.MODES;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.waveplan.api.Solver;
import org.waveplan.lp.ortools.OrToolsSolver;
import org.waveplan.model.FibreMap;
import org.waveplan.model.NoDesignException;
import org.waveplan.model.spectrum.Channel;
import org.waveplan.model.spectrum.Modes;
import org.waveplan.model.spectrum.Protection;
import org.waveplan.model.spectrum.Request;
import org.waveplan.model.spectrum.RiskGroup;
import org.waveplan.model.spectrum.SpectrumPlan;
import org.waveplan.model.spectrum.SpectrumProblem;
import org.waveplan.search.spectrum.plan.DualBound;
import org.waveplan.testkit.TestRun;

class SolversTest {
    private static TestRun<SpectrumProblem, SpectrumPlan> auto(SpectrumProblem problem, int steps) {
        return new TestRun<>(problem).withSteps(steps).solve(new AutoSolver());
    }

    @Property(tries = 120, seed = "1")
    void autoFindsTheOptimumAndNeverProvesMore(@ForAll long seed) {
        agreesWithBruteForce(RandomProblems.of(seed, 4, 3, 2), new AutoSolver(), false);
    }

    @Property(tries = 12, seed = "2")
    void milpProvesTheOptimum(@ForAll long seed) {
        agreesWithBruteForce(RandomProblems.of(seed, 4, 3, 2), new MilpSolver(new OrToolsSolver()), true);
    }

    static void agreesWithBruteForce(
            SpectrumProblem problem, Solver<SpectrumProblem, SpectrumPlan> solver, boolean proves) {
        double optimum = BruteForce.optimum(problem);
        TestRun<SpectrumProblem, SpectrumPlan> run = new TestRun<>(problem).withSteps(3000);
        if (optimum == Double.POSITIVE_INFINITY) {
            assertThatThrownBy(() -> run.solve(solver)).isInstanceOf(NoDesignException.class);
            return;
        }
        run.solve(solver);
        assertThat(run.lowerBound()).isBetween(proves ? optimum : 0, optimum);
        assertThat(DualBound.provenBy(problem, run.certificate().orElseThrow())).isLessThanOrEqualTo(optimum);
        assertThat(problem.objective(run.best())).isEqualTo(optimum);
    }

    @Property(tries = 10, seed = "3")
    void everyProtectedDemandSurvivesEveryFailure(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        SpectrumProblem problem = SpectrumProblem.of(
                        RandomProblems.mesh(random, 9, 6, 60), MODES, RandomProblems.demands(random, 9, 40, 35))
                .duplex(random.nextBoolean())
                .nodesFail(random.nextBoolean())
                .risks(List.of(new RiskGroup("duct", List.of(0, 9, 10)), new RiskGroup("bridge", List.of(4, 11))))
                .build();
        SpectrumPlan plan = auto(problem, 500).best();

        Set<String> failures = new HashSet<>();
        IntStream.range(0, 40)
                .forEach(demand -> failures.addAll(BruteForce.failures(
                        problem, plan.working(demand).orElseThrow().links())));
        assertThat(failures).hasSizeGreaterThan(5).allSatisfy(failure -> replay(problem, plan, failure));
    }

    /** Lights each demand's working channel, or its backup if the failure cuts that, and no slot twice. */
    private static void replay(SpectrumProblem problem, SpectrumPlan plan, String failure) {
        List<List<Integer>> lit = new ArrayList<>();
        for (int demand = 0; demand < problem.demands().size(); demand++) {
            Request request = problem.demands().get(demand);
            Channel channel = plan.working(demand).orElseThrow();
            if (request.isProtected()
                    && BruteForce.failures(problem, channel.links()).contains(failure)) {
                channel = plan.backup(demand).orElseThrow();
                assertThat(BruteForce.failures(problem, channel.links())).doesNotContain(failure);
            }
            for (int fibre : BruteForce.fibres(problem, channel.links())) {
                for (int slot = 0; slot < problem.width(request, channel.mode()); slot++) {
                    lit.add(List.of(fibre, channel.first() + slot));
                }
            }
        }
        assertThat(new HashSet<>(lit)).hasSameSizeAs(lit);
    }

    @Property(tries = 150, seed = "4")
    void findsADisjointPairWheneverThereIsOne(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        SpectrumProblem problem = SpectrumProblem.of(
                        RandomProblems.mesh(random, 8, 4, 360),
                        MODES,
                        List.of(new Request(0, 4, 100, Protection.DEDICATED)))
                .nodesFail(random.nextBoolean())
                .risks(List.of(
                        new RiskGroup("duct", random.ints(3, 0, 12).boxed().toList())))
                .build();
        TestRun<SpectrumProblem, SpectrumPlan> run = new TestRun<>(problem);

        if (BruteForce.isRoutable(problem)) {
            assertThat(run.solve(new FirstFitSolver()).best().backup(0)).isPresent();
        } else {
            assertThatThrownBy(() -> run.solve(new FirstFitSolver()))
                    .isInstanceOfSatisfying(
                            NoDesignException.class,
                            none -> assertThat(none.proven()).isTrue());
        }
    }

    @Test
    void protectsAcrossAChainOfTrapsWhereTheShortestRouteLeavesNoBackup() {
        int traps = 40;
        int[] triples = IntStream.range(0, traps)
                .map(trap -> 3 * trap)
                .flatMap(at -> IntStream.of(
                        at, at + 1, 1, at + 1, at + 2, 1, at + 2, at + 3, 1, at, at + 2, 5, at + 1, at + 3, 5))
                .toArray();
        SpectrumProblem problem = SpectrumProblem.of(
                        RandomProblems.cables(3 * traps + 1, triples),
                        Modes.fixedGrid(0),
                        List.of(new Request(0, 3 * traps, 1, Protection.SHARED)))
                .build();

        assertThat(auto(problem, 10).best().backup(0)).map(Channel::hops).contains(2 * traps);
    }

    @Test
    void namesEveryDemandThatCannotBeCarriedWithItsCause() {
        FibreMap map = RandomProblems.cables(6, 0, 1, 100, 1, 2, 500, 2, 0, 450, 2, 3, 50, 3, 4, 800);
        List<Request> demands = List.of(
                new Request(0, 1, 100, Protection.NONE),
                new Request(0, 4, 100, Protection.NONE),
                new Request(2, 3, 100, Protection.SHARED),
                new Request(0, 1, 100, Protection.DEDICATED),
                new Request(0, 5, 100, Protection.NONE));

        assertThatThrownBy(() -> auto(SpectrumProblem.of(map, MODES, demands).build(), 10))
                .isInstanceOf(NoDesignException.class)
                .hasMessageContainingAll(
                        "4 demands cannot be carried",
                        "0 -> 4 is out of reach: its shortest route is 1300 km, and it reaches 900 km",
                        "2 -> 3 cannot be protected: every route depends on the cable 2 - 3",
                        "0 -> 1 cannot be protected: its shortest route without the cable 0 - 1 is 950 km",
                        "0 -> 5 has no route");
    }

    @Test
    void provesThatChannelsThroughANodeOfThreeCablesAllMeet() {
        List<Request> demands = IntStream.range(0, 90)
                .mapToObj(demand -> new Request(1 + demand % 3, 1 + (demand + 1) % 3, 1, Protection.NONE))
                .toList();
        SpectrumProblem star = SpectrumProblem.of(
                        RandomProblems.cables(4, 0, 1, 1, 0, 2, 1, 0, 3, 1), Modes.fixedGrid(0), demands)
                .duplex(true)
                .build();

        // Each cable carries only 60.
        assertThat(DualBound.provenBy(star, auto(star, 10).certificate().orElseThrow()))
                .isEqualTo(90);
    }

    @Test
    void beatsFirstFitAndCertifiesItsBoundAndRepeatsItself() {
        SplittableRandom random = new SplittableRandom(5);
        SpectrumProblem problem = SpectrumProblem.of(
                        RandomProblems.mesh(random, 12, 8, 140), MODES, RandomProblems.demands(random, 12, 120, 80))
                .build();
        List<TestRun<SpectrumProblem, SpectrumPlan>> runs = IntStream.range(0, 2)
                .mapToObj(unused ->
                        new TestRun<>(problem).withSteps(3000).withThreads(3).solve(new AutoSolver()))
                .toList();
        double objective = problem.objective(runs.get(0).best());

        assertThat(runs.get(1).best()).isEqualTo(runs.get(0).best());
        assertThat(objective)
                .isLessThan(0.85
                        * problem.objective(new TestRun<>(problem)
                                .solve(new FirstFitSolver())
                                .best()));
        assertThat(DualBound.provenBy(problem, runs.get(0).certificate().orElseThrow()))
                .isEqualTo(runs.get(0).lowerBound())
                .isGreaterThan(0.85 * objective);
    }

    @Test
    void spendsTheChangesThatItMayMake() {
        SplittableRandom random = new SplittableRandom(6);
        SpectrumProblem.Builder terms = SpectrumProblem.of(
                RandomProblems.mesh(random, 10, 6, 140), MODES, RandomProblems.demands(random, 10, 80, 30));
        SpectrumPlan live =
                new TestRun<>(terms.build()).solve(new FirstFitSolver()).best();

        List<Double> tops = new ArrayList<>();
        for (int limit : new int[] {0, 5, 40}) {
            SpectrumProblem problem = terms.live(live).maxChanges(limit).build();
            SpectrumPlan plan = auto(problem, 3000).best();
            long moved = IntStream.range(0, 80)
                    .mapToObj(it ->
                            List.<Optional<?>>of(live.working(it), plan.working(it), live.backup(it), plan.backup(it)))
                    .mapToLong(it ->
                            (it.get(0).equals(it.get(1)) ? 0 : 1) + (it.get(2).equals(it.get(3)) ? 0 : 1))
                    .sum();
            assertThat(moved).isLessThanOrEqualTo(limit);
            tops.add(problem.objective(plan));
        }
        assertThat(tops.get(1)).isLessThan(tops.get(0)).isGreaterThan(tops.get(2));
    }
}
