package org.waveplan.search.genetic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Queue;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.waveplan.model.topology.Topology;
import org.waveplan.model.topology.TopologyProblem;
import org.waveplan.search.Budget;
import org.waveplan.search.Workers;
import org.waveplan.testkit.Instances;
import org.waveplan.testkit.TestRun;

class EvolutionTest {
    private static final List<Individual<String>> THREE = List.of(
            new Individual<>("unusable", Double.POSITIVE_INFINITY),
            new Individual<>("cheap", 1),
            new Individual<>("dear", 3));

    @Test
    void onlyNewGenomesAreEvaluatedAndEachOnce() {
        TestRun<TopologyProblem, Topology> run =
                new TestRun<>(new TopologyProblem(Instances.randomTraffic(3, 1), 1)).withSteps(2);
        Queue<Integer> evaluated = new ConcurrentLinkedQueue<>();
        try (Workers workers = new Workers(2)) {
            Evolution<Integer> evolution = new Evolution<>(run, workers, (worker, genome) -> {
                evaluated.add(genome);
                return new Individual<>(genome, genome);
            });
            evolution.run(
                    List.of(5, 5, 6),
                    new Budget(run),
                    () -> List.of(evolution.best().genome(), evolution.best().genome() - 1),
                    () -> true);
            assertThat(evaluated).containsExactlyInAnyOrder(5, 6, 4, 3);
            assertThat(evolution.costs().getAverage()).isEqualTo(3.5);
        }
    }

    @Test
    void aPenaltyDoesNotFlattenTheFitnessOfTheOthers() {
        try (Workers workers = new Workers(1)) {
            Evolution<Double> evolution = new Evolution<>(
                    new TestRun<>(new TopologyProblem(Instances.randomTraffic(3, 1), 1)),
                    workers,
                    (worker, genome) -> new Individual<>(genome, genome));
            evolution.replaceWith(List.of(10.0, 20.0, 1e30));
            assertThat(DoubleStream.of(10, 20, 1e30).map(Selection.belowWorst(evolution.costs())))
                    .containsExactly(1.01, 0.01, 0.01);
        }
    }

    @Test
    void rouletteDrawsInProportionToFitness() {
        Selection<String> wheel = Selection.roulette(THREE, cost -> 1 / cost);
        assertThat(share(wheel, "cheap")).isBetween(0.73, 0.77);
        assertThat(share(wheel, "unusable")).isZero();
        assertThat(share(Selection.roulette(THREE, cost -> 0), "unusable")).isBetween(0.31, 0.35);
    }

    @Test
    void theCheapestWinsFiveInNineTournamentsOfTwo() {
        assertThat(share(Selection.tournament(THREE, 2), "cheap")).isBetween(0.535, 0.575);
    }

    private static double share(Selection<String> selection, String genome) {
        SplittableRandom random = new SplittableRandom(1);
        return Stream.generate(() -> selection.draw(random))
                        .limit(10_000)
                        .filter(genome::equals)
                        .count()
                / 10_000.0;
    }
}
