package com.example.regenerators;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.NullMarked;
import org.osgi.service.component.annotations.Component;
import org.waveplan.api.Run;
import org.waveplan.api.Solver;
import org.waveplan.api.SolverService;

/** Equips every node, then takes away in a random order each site that can be spared. */
@NullMarked
@Component
@SolverService(problem = SiteProblem.KIND, name = "auto", description = "A step is one order.", seconds = 2)
public final class SiteSolver implements Solver<SiteProblem, Set<Integer>> {
    @Override
    public void solve(SiteProblem problem, Run<Set<Integer>> run) {
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, problem.nodes.size()).boxed().toList());
        Set<Integer> first = run.start().orElse(Set.copyOf(order));
        run.offer(first, first.size());
        Random random = new Random(run.seed());
        for (long step = 0; step < run.steps().orElse(Long.MAX_VALUE) && !run.stopped(); step++) {
            Collections.shuffle(order, random);
            Set<Integer> sites = new HashSet<>(order);
            for (int spared : order) {
                if (!run.stopped()
                        && problem.cutOff(site -> site != spared && sites.contains(site))
                                .isEmpty()) {
                    sites.remove(spared);
                }
            }
            run.offer(Set.copyOf(sites), sites.size());
        }
    }
}
