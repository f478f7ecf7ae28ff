package org.waveplan.evaluator.blocking;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.SplittableRandom;
import java.util.TreeSet;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.waveplan.api.Scorer;
import org.waveplan.model.converters.ConverterProblem;
import org.waveplan.model.converters.Placement;
import org.waveplan.testkit.ConverterInstances;
import org.waveplan.testkit.TestRun;

class AnalyticEvaluatorTest {
    private final AnalyticEvaluator evaluator = new AnalyticEvaluator();

    @Property(tries = 40, seed = "1")
    void anySequenceOfPlacementsScoresAsTheEquationsDo(
            @ForAll @IntRange(min = 4, max = 36) int size, @ForAll long seed) {
        ConverterProblem problem = ConverterInstances.random(size, 0, seed);
        Scorer<Placement> scorer = evaluator.bind(problem, new TestRun<>(problem));
        SplittableRandom random = new SplittableRandom(seed);
        TreeSet<Integer> sites = new TreeSet<>();
        for (int move = 0; move < 12; move++) {
            random.ints(move % 4 == 3 ? size : 1 + move % 4, 0, size).forEach(node -> {
                if (!sites.add(node)) {
                    sites.remove(node);
                }
            });
            Placement placement =
                    Placement.of(sites.stream().mapToInt(Integer::intValue).toArray());
            double expected = ConverterInstances.blockingRouteByRoute(problem, placement);
            double score = scorer.score(placement);
            assertEquals(expected, score, 1e-11 * expected);
            assertEquals(expected, evaluator.score(problem, placement), 1e-11 * expected);
            assertEquals(evaluator.bind(problem, new TestRun<>(problem)).score(placement), score);
        }
    }
}
