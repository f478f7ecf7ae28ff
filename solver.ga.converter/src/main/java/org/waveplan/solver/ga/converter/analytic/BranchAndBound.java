package org.waveplan.solver.ga.converter.analytic;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.waveplan.api.Run;
import org.waveplan.api.Scorer;
import org.waveplan.model.converters.ConverterProblem;
import org.waveplan.model.converters.Placement;
import org.waveplan.search.Ordering;
import org.waveplan.search.blocking.BlockingModel;
import org.waveplan.search.blocking.IncrementalBlocking;
import org.waveplan.search.blocking.bound.Decision;
import org.waveplan.search.blocking.bound.LagrangianBound;
import org.waveplan.search.blocking.bound.LagrangianBound.Snapshot;
import org.waveplan.search.blocking.bound.PlacementProof;
import org.waveplan.search.blocking.bound.Sites;
import org.waveplan.solver.ga.converter.analytic.RootPasses.Certified;
import org.waveplan.solver.ga.converter.space.Enumeration;
import org.waveplan.solver.ga.converter.space.Scored;

/**
 * Best-first branch and bound on {@link LagrangianBound}, advanced one pass of the bound at a time. A branch decides
 * one site; a branch with few placements left is enumerated. When it is finished the incumbent is optimal to one part
 * in 10⁹. The worst case is exponential, but on meshes the bound mostly closes without any branching.
 */
final class BranchAndBound {
    private static final double TOLERANCE = 1e-9;
    private static final int PASSES_AT_THE_ROOT = 400;
    private static final int PASSES_IN_A_BRANCH = 40;
    private static final int PASSES_BETWEEN_ROUNDINGS = 50;
    private static final int PATIENCE = 6;

    /** A pass counts as a rise if it closes this share of the gap. Without rises the steps grow less bold. */
    private static final double REAL_RISE = 0.1;

    private static final double FIRST_BOLDNESS = 1.7;
    private static final double BOLDNESS_DECAY = 0.7;
    private static final double LEAST_BOLDNESS = 0.01;
    private static final double CONSENSUS_SMOOTHING = 0.1;
    private static final double FAVOUR_WANTED = 0.02;
    private static final long MOST_PRICES_KEPT = 8_000_000;

    /** A set of placements, with what is known about it. */
    private static final class Branch {
        final Decision[] decisions;
        final Snapshot inherited;
        double bound;
        double boldness = FIRST_BOLDNESS;
        double highestPass = Double.NEGATIVE_INFINITY;
        int passes;
        int passesWithoutRise;

        Branch(Decision[] decisions, Snapshot inherited, double bound) {
            this.decisions = decisions;
            this.inherited = inherited;
            this.bound = bound;
        }
    }

    private final Run<Placement> run;
    private final LagrangianBound relaxation;
    private final SwapSearch swaps;
    private final Scorer<Placement> scorer;
    private final Incumbent incumbent;
    private final int count;
    private final double[] meanConsensus;
    private final Queue<Branch> waiting = new PriorityQueue<>(Comparator.comparingDouble(branch -> branch.bound));
    private final Branch root;
    private final RootPasses rootPasses;
    private @Nullable Branch current;
    private @Nullable Certified certified;

    BranchAndBound(
            Run<Placement> run,
            ConverterProblem problem,
            BlockingModel model,
            LagrangianBound relaxation,
            SwapSearch swaps,
            Incumbent incumbent) {
        this.run = run;
        this.relaxation = relaxation;
        this.swaps = swaps;
        this.incumbent = incumbent;
        this.scorer = new IncrementalBlocking(model);
        this.count = problem.count();
        this.meanConsensus = new double[model.size()];
        this.rootPasses = new RootPasses(relaxation, new PlacementProof(problem, model, relaxation));
        root = new Branch(relaxation.rootDecisions(problem), relaxation.snapshot(), 0);
        current = root;
    }

    boolean finished() {
        return current == null;
    }

    /** Returns a proven lower bound on the blocking of every placement. */
    double bound() {
        double bound = current == null ? cutoff() : Math.min(cutoff(), current.bound);
        return waiting.isEmpty() ? bound : Math.min(bound, waiting.element().bound);
    }

    /** Returns what was proven before the first branching. Take no step after this while the root is open. */
    Certified certified() {
        if (certified == null) {
            certified = rootPasses.certify(bound(), cutoff(), run::stopped);
        }
        return certified;
    }

    void step() {
        Branch branch = current;
        if (branch == null) {
            return;
        }
        if (hasFewPlacements(branch)) {
            enumerate(branch);
            return;
        }
        Decision[] before = branch.decisions.clone();
        double bound = relaxation.evaluate(branch.decisions, count, cutoff());
        if (branch == root) {
            rootPasses.add(bound, !Arrays.equals(before, branch.decisions));
        }
        branch.bound = Math.max(branch.bound, bound);
        if (branch.bound >= cutoff()) {
            takeNextBranch();
        } else if (!run.stopped() && !hasFewPlacements(branch)) {
            ascend(branch, bound);
        }
    }

    private void ascend(Branch branch, double bound) {
        if (bound > branch.highestPass + REAL_RISE * (incumbent.blocking() - bound)) {
            branch.highestPass = bound;
            branch.passesWithoutRise = 0;
        } else if (++branch.passesWithoutRise % PATIENCE == 0) {
            branch.boldness *= BOLDNESS_DECAY;
        }
        relaxation.step(branch.decisions, count, branch.boldness * (incumbent.blocking() - bound));
        double smoothing = branch.passes++ == 0 ? 1 : CONSENSUS_SMOOTHING;
        for (int node = 0; node < meanConsensus.length; node++) {
            meanConsensus[node] += smoothing * (relaxation.consensus(node) - meanConsensus[node]);
        }
        int allowed = branch == root ? PASSES_AT_THE_ROOT : PASSES_IN_A_BRANCH;
        boolean spent = branch.passes >= allowed || branch.boldness < LEAST_BOLDNESS;
        if (spent || branch.passes % PASSES_BETWEEN_ROUNDINGS == 0) {
            round(branch);
        }
        if (spent) {
            split(branch);
        }
    }

    /** Turns the consensus into a placement, which often is the optimum that the swaps missed. */
    private void round(Branch branch) {
        IntStream favourites = Ordering.descending(
                Arrays.stream(Decision.OPEN.nodesIn(branch.decisions)), node -> meanConsensus[node]);
        Placement rounded =
                Placement.of(IntStream.concat(Arrays.stream(Decision.CONVERTER.nodesIn(branch.decisions)), favourites)
                        .limit(count)
                        .toArray());
        if (branch == root || scorer.score(rounded) < incumbent.blocking()) {
            incumbent.consider(swaps.descend(rounded));
        }
    }

    private void split(Branch branch) {
        int site = Arrays.stream(Decision.OPEN.nodesIn(branch.decisions))
                .boxed()
                .max(Comparator.comparingDouble(this::contention))
                .orElseThrow();
        boolean memoryToSpare = (waiting.size() + 1L) * meanConsensus.length * meanConsensus.length < MOST_PRICES_KEPT;
        Snapshot prices = memoryToSpare || branch == root ? relaxation.snapshot() : branch.inherited;
        for (Decision decision : new Decision[] {Decision.CONVERTER, Decision.NONE}) {
            Decision[] decisions = branch.decisions.clone();
            decisions[site] = decision;
            waiting.add(new Branch(decisions, prices, branch.bound));
        }
        takeNextBranch();
    }

    /** Ranks busy sites on which the targets disagree first, and among undisputed ones those that they want. */
    private double contention(int node) {
        return relaxation.transit(node) * meanConsensus[node] * (1 + FAVOUR_WANTED - meanConsensus[node]);
    }

    private void enumerate(Branch branch) {
        Scored best = Enumeration.bestOf(
                Sites.of(branch.decisions, count),
                BigInteger.ZERO,
                PlacementProof.FEW_PLACEMENTS,
                scorer,
                incumbent.blocking(),
                run);
        if (best.score() < incumbent.blocking()) {
            incumbent.consider(swaps.complete(best.placement()));
        }
        if (!run.stopped()) {
            takeNextBranch();
        }
    }

    private boolean hasFewPlacements(Branch branch) {
        return Sites.of(branch.decisions, count).choices().atMost(PlacementProof.FEW_PLACEMENTS);
    }

    private void takeNextBranch() {
        current = null;
        // The root ends here, and certifying it must come before the next branch's prices are restored.
        certified();
        current = waiting.poll();
        if (current != null && current.bound >= cutoff()) {
            waiting.clear();
            current = null;
        }
        if (current != null) {
            relaxation.restore(current.inherited);
        }
    }

    private double cutoff() {
        return incumbent.blocking() * (1 - TOLERANCE);
    }
}
