package com.example.shuffle;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Queue;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.NullMarked;
import org.osgi.service.component.annotations.Component;
import org.waveplan.api.Run;
import org.waveplan.api.Solver;
import org.waveplan.api.SolverService;
import org.waveplan.model.Demand;
import org.waveplan.model.Lightpath;
import org.waveplan.model.Link;
import org.waveplan.model.NoDesignException;
import org.waveplan.model.NodePath;
import org.waveplan.model.rwa.Lighting;
import org.waveplan.model.rwa.RwaProblem;

/** Gives each demand, in a random order, the lowest wavelength on which it has a path. */
@NullMarked
@Component
@SolverService(problem = "rwa", name = "shuffle", description = "First fit in random orders. A step is one order.")
public final class ShuffledFirstFit implements Solver<RwaProblem, Lighting> {
    @Override
    public void solve(RwaProblem problem, Run<Lighting> run) {
        run.start().ifPresent(start -> run.offer(start, start.wavelengths()));
        List<Integer> order = new ArrayList<>(
                IntStream.range(0, problem.demands().size()).boxed().toList());
        Random random = new Random(run.seed());
        for (long step = 0; step < run.steps().orElse(Long.MAX_VALUE) && !run.stopped(); step++) {
            Collections.shuffle(order, random);
            Lightpath[] lit = new Lightpath[order.size()];
            List<BitSet> taken = new ArrayList<>();
            for (int demand : order) {
                if (run.stopped()) {
                    return;
                }
                lit[demand] = light(problem, problem.demands().get(demand), taken);
            }
            Lighting lighting = new Lighting(List.of(lit));
            run.offer(lighting, lighting.wavelengths());
        }
    }

    /** {@code taken} holds the fibres in use on each wavelength. */
    private static Lightpath light(RwaProblem problem, Demand demand, List<BitSet> taken) {
        List<Link> links = problem.network().links();
        for (int wavelength = 0; ; wavelength++) {
            if (wavelength == taken.size()) {
                taken.add(new BitSet());
            }
            BitSet busy = taken.get(wavelength);
            int[] next = fibresTowards(problem, demand.target(), busy);
            if (next[demand.source()] >= 0) {
                IntStream.Builder path = IntStream.builder().add(demand.source());
                for (int node = demand.source();
                        node != demand.target();
                        node = links.get(next[node]).to()) {
                    busy.set(next[node]);
                    path.add(links.get(next[node]).to());
                }
                return new Lightpath(NodePath.of(path.build().toArray()), wavelength);
            }
            if (busy.isEmpty()) {
                throw new NoDesignException("a demand has no path", true);
            }
        }
    }

    /** Returns each node's first fibre on a free path with the fewest hops to the target, or -1. */
    private static int[] fibresTowards(RwaProblem problem, int target, BitSet busy) {
        List<Link> links = problem.network().links();
        int[] next = new int[problem.network().size()];
        Arrays.fill(next, -1);
        for (Queue<Integer> queue = new ArrayDeque<>(List.of(target)); !queue.isEmpty(); ) {
            int node = queue.remove();
            for (int fibre = 0; fibre < links.size(); fibre++) {
                int from = links.get(fibre).from();
                if (links.get(fibre).to() == node && !busy.get(fibre) && from != target && next[from] < 0) {
                    next[from] = fibre;
                    if (from < problem.transitNodes()) {
                        queue.add(from);
                    }
                }
            }
        }
        return next;
    }
}
