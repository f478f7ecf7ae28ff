package org.waveplan.solver.groom.anneal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.waveplan.search.parallel.SearchThread;
import org.waveplan.solver.groom.flow.Draft;
import org.waveplan.solver.groom.flow.Mesh;

/** Tries moves on a draft, whose energy is its lightpaths plus a stiffness times the penalties of its flows. */
final class Rewiring {
    /** The energy of a lightpath's volume on one more hop, where there is room for it. */
    private static final double HOP_ENERGY = 0.05;

    /** A move is relaxed if it misses by less than this multiple of what relaxing gains on average. */
    private static final double HOPE = 1.5;

    private static final double LEARNING_RATE = 0.01;

    /** Choosing a move may take this share of the effort of routing one. */
    private static final double DRAWING_SHARE = 0.4;

    private static final int MOST_RELAXATIONS = 6;
    private static final int TRIAL_EFFORT = 1000;

    private final Draft draft;
    private final Mesh mesh;
    private final SearchThread<?> thread;
    private final Prices prices;
    private final Proposals proposals;

    /** The matrix with the highest prices comes first, as it is the likeliest to refuse a move. */
    private final FlowRepair[] repairs;

    private double stiffness = 1;
    private double priceSum;
    private double meanGain = 0.1;
    private double meanEffort = 10 * TRIAL_EFFORT;

    Rewiring(Draft draft, SearchThread<?> thread) {
        this.draft = draft;
        this.mesh = draft.mesh;
        this.thread = thread;
        prices = new Prices(draft);
        proposals = new Proposals(mesh, prices, thread.random(), thread.effort());
        repairs = draft.flows.stream().map(flow -> new FlowRepair(mesh, flow)).toArray(FlowRepair[]::new);
    }

    /**
     * Sets how the energy is measured.
     *
     * @param fullPrice the energy of more load on an arc that is just full
     * @param adapting whether each arc's margin follows its overflow from there
     */
    void setPrices(double newStiffness, double fullPrice, boolean adapting) {
        int[] arcs = mesh.arcs();
        priceSum = Double.MIN_NORMAL;
        for (FlowRepair repair : repairs) {
            repair.flow.setHopPrice(HOP_ENERGY / newStiffness / repairs.length / draft.instance.directions);
            repair.setMargins(arcs, fullPrice / newStiffness, adapting ? stiffness / newStiffness : 0);
            priceSum += repair.priceSum();
        }
        Arrays.sort(repairs, Comparator.comparingDouble(repair -> -repair.priceSum()));
        stiffness = newStiffness;
        prices.refresh(stiffness);
    }

    /** Balances every demand once, and returns the effort of that. */
    long sweep() {
        long before = thread.effort().units();
        for (int index = 0; index < repairs.length && thread.goOn(); index++) {
            repairs[index].router.sweep();
            thread.effort().add(repairs[index].router.takeEffort());
        }
        return thread.effort().units() - before;
    }

    /** Adds a lightpath to a link, whatever that does to the energy. */
    void widen(int link) {
        Move move = new Move();
        move.include(link, draft.instance.tail(link), draft.instance.head(link), 1);
        attempt(move, Double.MAX_VALUE);
    }

    /** Draws a move, and keeps it if it raises the energy by no more than a threshold. */
    boolean attempt(List<MoveKind> kinds, double threshold) {
        Move move = proposals.draw(kinds, DRAWING_SHARE * meanEffort);
        return move.changes() > 0 && attempt(move, threshold);
    }

    private boolean attempt(Move move, double threshold) {
        move.make(mesh);
        double fixed = move.growth() - threshold;
        double miss = fixed;
        // The matrices still to come gain at most about their share of a lightpath from each new one.
        double shareLeft = 1;
        int followed = 0;
        do {
            FlowRepair repair = repairs[followed++];
            miss += repair.follow(move) ? stiffness * repair.flow.penaltyRise() : Double.POSITIVE_INFINITY;
            shareLeft -= repair.priceSum() / priceSum;
        } while (followed < repairs.length && miss < HOPE * meanGain + shareLeft * move.additions());
        boolean kept = followed == repairs.length && relaxed(miss, fixed) <= 0;
        long effort = 0;
        for (int index = 0; index < followed; index++) {
            if (kept) {
                repairs[index].flow.keep();
            } else {
                repairs[index].flow.undo();
            }
            effort += TRIAL_EFFORT + repairs[index].router.takeEffort();
        }
        thread.effort().add(effort);
        meanEffort += LEARNING_RATE * ((double) effort - meanEffort);
        if (kept) {
            proposals.made(move);
            prices.refresh(stiffness);
        } else {
            move.takeBack(mesh);
        }
        return kept;
    }

    /** Relaxes the flows for as long as that may save the move, and returns by how much it then misses. */
    private double relaxed(double firstMiss, double fixed) {
        double miss = firstMiss;
        double hope = HOPE * meanGain;
        for (int round = 0; miss > 0 && miss < hope && round < MOST_RELAXATIONS; round++) {
            double before = miss;
            miss = fixed;
            for (FlowRepair repair : repairs) {
                repair.relax();
                miss += stiffness * repair.flow.penaltyRise();
            }
            hope = before - miss;
            meanGain += round == 0 ? LEARNING_RATE * (hope - meanGain) : 0;
        }
        return miss;
    }
}
