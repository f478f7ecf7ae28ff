package org.waveplan.solver.tabu.walk;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.waveplan.api.Run;
import org.waveplan.model.Link;
import org.waveplan.model.topology.Topology;
import org.waveplan.model.topology.TopologyProblem;
import org.waveplan.search.Budget;
import org.waveplan.search.Workers;
import org.waveplan.search.topology.Parts;
import org.waveplan.search.topology.baseline.CheckedScorer;
import org.waveplan.search.topology.baseline.InitialDesign;
import org.waveplan.search.topology.rewire.OldLinks;

/**
 * The tabu search of Skorin-Kapov and Labourdette. Each iteration evaluates a short list of moves on all workers and makes
 * the best, even if it is a step back. A move that would undo a recent one is tabu unless it beats the best design. After
 * a fixed number of iterations the search begins again, from links that it has seldom had. It is a heuristic.
 */
public final class TabuSearch {
    private static final int MOST_EXTRA_TENURE = 4;

    private final TopologyProblem problem;
    private final Run<Topology> run;
    private final Plan plan;
    private final Workers workers;
    private final Budget budget;
    private final SplittableRandom random;
    private final List<CheckedScorer> scorers;
    private final CandidateList candidateList;
    private final LinkMemory memory;
    private final Map<Link, Integer> tabuUntil = new HashMap<>();
    private int iteration;
    private double record = Double.POSITIVE_INFINITY;
    private Optional<Topology> best = Optional.empty();

    private TabuSearch(TopologyProblem problem, Run<Topology> run, Plan plan, Workers workers) {
        this.problem = problem;
        this.run = run;
        this.plan = plan;
        this.workers = workers;
        this.budget = new Budget(run);
        this.random = run.random(0);
        this.scorers = Stream.generate(() -> new CheckedScorer(problem, run))
                .limit(workers.count())
                .toList();
        this.candidateList = new CandidateList(problem, run, workers, plan.moves(), plan.candidates());
        this.memory = new LinkMemory(problem.traffic());
    }

    /** Searches by a plan, one iteration a step. */
    public static void solve(TopologyProblem problem, Run<Topology> run, Plan plan) {
        try (Workers workers = new Workers(run.threads())) {
            new TabuSearch(problem, run, plan, workers).search();
        }
    }

    private void search() {
        Topology first = InitialDesign.of(problem, run)
                .map(Topology::withoutRoutes)
                .orElseGet(() -> plan.first().build(memory.weights(random), random));
        walkFrom(first);
        // An assignment knows nothing of a retuning limit, so such a search returns to its best design or its first.
        boolean limited = new OldLinks(problem).limiting();
        long restarts = InitialDesign.leavesNoChoice(problem) ? 0 : budget.limited() ? Long.MAX_VALUE : plan.restarts();
        for (long restart = 0; restart < restarts && !budget.exhausted(); restart++) {
            if (limited) {
                walkFrom(restart % 2 == 0 ? best.orElse(first) : first);
            } else {
                walkFrom(plan.again().build(memory.weights(random), random));
            }
        }
    }

    /** A start in two parts is joined by the first move. Where no move can do that, the walk goes on from a joined one. */
    private void walkFrom(Topology start) {
        tabuUntil.clear();
        Topology current = start;
        Topology joined = Parts.join(problem, start);
        visit(joined, scorers.get(0).scoreAgainst(record, joined, Double.POSITIVE_INFINITY));
        for (iteration = 0; iteration < plan.iterations() && budget.step(); iteration++) {
            List<Move> candidates = candidateList.around(current, this::isTabu, random);
            double[] scores = evaluate(candidates);
            int chosen = choose(candidates, scores);
            if (chosen >= 0) {
                int until = iteration + plan.tenure() + random.nextInt(1, MOST_EXTRA_TENURE + 1);
                candidates.get(chosen).forbids().forEach(pair -> tabuUntil.put(pair, until));
                current = candidates.get(chosen).result();
                visit(current, scores[chosen]);
            } else if (iteration == 0) {
                current = joined;
            }
        }
    }

    /** A score is cut short only where its move cannot be chosen, so the number of workers changes no choice. */
    private double[] evaluate(List<Move> candidates) {
        double[] scores = new double[candidates.size()];
        Arrays.fill(scores, Double.POSITIVE_INFINITY);
        workers.each(worker -> {
            double toBeat = Double.POSITIVE_INFINITY;
            for (int index = worker; index < scores.length && !run.stopped(); index += workers.count()) {
                Move move = candidates.get(index);
                double cutoff = isTabu(move) ? Math.min(record, toBeat) : toBeat;
                scores[index] = scorers.get(worker).scoreAgainst(record, move.result(), cutoff);
                toBeat = isAdmissible(move, scores[index]) ? Math.min(toBeat, scores[index]) : toBeat;
            }
        });
        return scores;
    }

    /** Returns the best admissible candidate, or -1 if there is none. */
    private int choose(List<Move> candidates, double[] scores) {
        int chosen = -1;
        for (int index = 0; index < scores.length; index++) {
            if (isAdmissible(candidates.get(index), scores[index]) && (chosen < 0 || scores[index] < scores[chosen])) {
                chosen = index;
            }
        }
        return chosen;
    }

    private boolean isAdmissible(Move move, double score) {
        return score < record || !isTabu(move);
    }

    private boolean isTabu(Move move) {
        return move.needs().stream().anyMatch(pair -> tabuUntil.getOrDefault(pair, -1) >= iteration);
    }

    private void visit(Topology topology, double score) {
        memory.remember(topology);
        if (score < record) {
            record = score;
            best = Optional.of(topology);
            run.offer(topology, score);
        }
    }
}
