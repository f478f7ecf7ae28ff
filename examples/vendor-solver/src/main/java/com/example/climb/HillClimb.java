package com.example.climb;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.NullMarked;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import org.waveplan.api.Run;
import org.waveplan.api.Scorer;
import org.waveplan.api.Solver;
import org.waveplan.api.SolverService;
import org.waveplan.model.topology.Topology;
import org.waveplan.model.topology.TopologyProblem;

/** Swaps the ends of two random links, and goes on from there unless the score gets much worse. */
@NullMarked
@Component
@SolverService(problem = "topology", name = "climb", description = "Hill climbing. A step is one swap.")
@Designate(ocd = HillClimb.Settings.class)
public final class HillClimb implements Solver<TopologyProblem, Topology> {
    @ObjectClassDefinition
    @interface Settings {
        @AttributeDefinition(description = "By what share a swap may worsen the score", min = "0", max = "1")
        double tolerance() default 0.02;
    }

    @Override
    public void solve(TopologyProblem problem, Run<Topology> run) {
        int degree = problem.degree();
        IntStream ring = IntStream.range(0, problem.size() * degree).map(link -> link / degree + 1 + link % degree);
        Topology current = run.start()
                .orElse(Topology.of(
                        degree, ring.map(node -> node % problem.size()).toArray()));
        double slack = 1 + run.parameters().as(Settings.class).tolerance();
        Scorer<Topology> scorer = run.scorer();
        run.offer(current, scorer.score(current));
        SplittableRandom random = run.random(0);
        for (long step = 0; step < run.steps().orElse(Long.MAX_VALUE) && !run.stopped(); step++) {
            int one = random.nextInt(current.linkCount());
            int other = random.nextInt(current.linkCount());
            if (isFree(current, current.tail(one), current.head(other))
                    && isFree(current, current.tail(other), current.head(one))) {
                int[] heads = current.heads();
                heads[one] = current.head(other);
                heads[other] = current.head(one);
                Topology next = Topology.of(degree, heads);
                double cutoff = run.bestScore() * slack;
                double score = scorer.score(next, cutoff);
                if (score <= cutoff
                        && problem.retuning().map(limit -> limit.allows(next)).orElse(true)) {
                    current = next;
                    run.offer(next, score);
                }
            }
        }
    }

    private static boolean isFree(Topology design, int from, int to) {
        return from != to && design.link(from, to) < 0;
    }
}
