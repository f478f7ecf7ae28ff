package org.waveplan.solver.tabu.walk;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waveplan.api.Run;
import org.waveplan.model.topology.Topology;
import org.waveplan.model.topology.TopologyProblem;
import org.waveplan.search.Workers;
import org.waveplan.search.parallel.Effort;
import org.waveplan.search.topology.Parts;
import org.waveplan.search.topology.bound.HopBound;
import org.waveplan.search.topology.rewire.OldLinks;

/**
 * Picks the few moves that are worth an evaluation: those that leave the fewest traffic-weighted hops. Hops say nothing
 * about another measure than congestion, whose candidates are therefore drawn at random, and more of them.
 */
final class CandidateList {
    private static final int MOVES_DRAWN = 1000;
    private static final int MORE_WHEN_UNRANKED = 8;

    private final TopologyProblem problem;
    private final Run<Topology> run;
    private final Workers workers;
    private final Neighbourhood neighbourhood;
    private final OldLinks oldLinks;
    private final List<HopBound> hopBounds;
    private final int length;

    CandidateList(TopologyProblem problem, Run<Topology> run, Workers workers, Neighbourhood moves, int candidates) {
        this.problem = problem;
        this.run = run;
        this.workers = workers;
        this.neighbourhood = moves;
        this.oldLinks = new OldLinks(problem);
        this.hopBounds = Stream.generate(() -> HopBound.create(problem, new Effort()))
                .limit(workers.count())
                .toList();
        this.length = run.standardMeasure() ? candidates : candidates * MORE_WHEN_UNRANKED;
    }

    /** Returns the leading moves that are not tabu, and the tabu ones among them, which may yet beat the best design. */
    List<Move> around(Topology current, Predicate<Move> isTabu, SplittableRandom random) {
        List<Move> moves = new ArrayList<>(neighbourhood.sample(current, Math.max(length, MOVES_DRAWN), random));
        moves.removeIf(move ->
                oldLinks.countNew(move.result().heads()) > oldLinks.mostNew() || !Parts.serve(problem, move.result()));
        Collections.shuffle(moves, new Random(random.nextLong()));
        List<Move> candidates = new ArrayList<>();
        int free = 0;
        for (Move move : run.standardMeasure() ? byHops(current, moves) : moves) {
            candidates.add(move);
            if (!isTabu.test(move) && ++free == length) {
                break;
            }
        }
        return candidates;
    }

    private List<Move> byHops(Topology current, List<Move> moves) {
        double[] hops = new double[moves.size()];
        Arrays.fill(hops, Double.POSITIVE_INFINITY);
        workers.each(worker -> {
            HopBound bound = hopBounds.get(worker);
            bound.of(current.heads(), Double.POSITIVE_INFINITY);
            bound.keep();
            for (int index = worker; index < hops.length && !run.stopped(); index += workers.count()) {
                hops[index] = bound.of(moves.get(index).result().heads(), Double.POSITIVE_INFINITY);
            }
        });
        return IntStream.range(0, hops.length)
                .boxed()
                .sorted(Comparator.comparingDouble(index -> hops[index]))
                .map(moves::get)
                .toList();
    }
}
