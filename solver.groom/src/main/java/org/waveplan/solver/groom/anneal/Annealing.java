package org.waveplan.solver.groom.anneal;

import java.util.List;
import java.util.Optional;
import org.waveplan.search.parallel.Phase;
import org.waveplan.search.parallel.SearchThread;
import org.waveplan.solver.groom.flow.Balancer;
import org.waveplan.solver.groom.flow.Draft;
import org.waveplan.solver.groom.flow.Mesh;
import org.waveplan.solver.groom.flow.Plan;

/**
 * One annealing of a draft, in two stages. While it {@linkplain #explore explores}, lightpaths come and go freely and
 * their capacity is soft, so that the search sees past the rounding. While it {@linkplain #tighten tightens}, their
 * number is held, overflowing arcs grow dearer, and the number changes only when the traffic does or does not fit.
 */
public final class Annealing {
    // Temperatures are in lightpaths. Each figure moves geometrically from one value to the next.
    private static final double FIRST_TEMPERATURE = 0.05;
    private static final double MIDDLE_TEMPERATURE = 0.025;
    private static final double LAST_TEMPERATURE = 0.015;
    private static final double FIRST_STIFFNESS = 0.5;
    private static final double MIDDLE_STIFFNESS = 2;
    private static final double LAST_STIFFNESS = 4;

    /** Room for a lightpath's volume costs a lightpath, less what that saves by carrying some traffic directly. */
    private static final double FIRST_PRICE = 0.8;

    /** The price is steered so that the overflow is this share of the spare room. */
    private static final double OVERFLOW_SHARE = 0.3;

    private static final double PRICE_GAIN = 0.1;

    /** The moves between two sweeps take this many times the effort of one. */
    private static final double BATCH_SWEEPS = 6;

    /** Until the traffic first fits, lightpaths are added whenever this share of the tightening has passed. */
    private static final double ADDING_INTERVAL = 0.04;

    /** The share of the lightpaths that would make it fit at once. Moves then put them to better use. */
    private static final double ADDED_SHARE = 0.2;

    /** The overflow below which a fit is first tried. It falls when one fails, and creeps up in between. */
    private static final double FIRST_GATE = 0.1;

    private static final double GATE_AFTER_FAILURE = 0.8;
    private static final double GATE_AFTER_SUCCESS = 1.5;
    private static final double GATE_CREEP = 1.01;
    private static final double LEAST_GATE = 1e-3;

    /** A lightpath that must go is sought under a threshold that rises by this much, and then ever faster. */
    private static final double THRESHOLD_STEP = 0.005;

    private static final int MOST_FORCING_TRIALS = 2000;

    private final Draft draft;
    private final Mesh mesh;
    private final SearchThread<Plan> thread;
    private final Rewiring rewiring;
    private double price;
    private double gate = FIRST_GATE;
    private long sweepEffort;
    private boolean fitted;

    /** Takes over a draft that has at least one lightpath. */
    public Annealing(Draft draft, SearchThread<Plan> thread) {
        this.draft = draft;
        this.mesh = draft.mesh;
        this.thread = thread;
        rewiring = new Rewiring(draft, thread);
        price = FIRST_PRICE / draft.instance.directions / Math.sqrt(draft.flows.size());
        rewiring.setPrices(MIDDLE_STIFFNESS, price, false);
    }

    public void explore(Phase phase) {
        while (phase.goOn()) {
            rewiring.setPrices(between(FIRST_STIFFNESS, MIDDLE_STIFFNESS, phase), price, false);
            double imbalance = draft.overflow() - OVERFLOW_SHARE * draft.spareRoom();
            price = Math.max(0, price + PRICE_GAIN * imbalance / mesh.lightpaths());
            batch(MoveKind.ANY, between(FIRST_TEMPERATURE, MIDDLE_TEMPERATURE, phase));
        }
    }

    /** Offers the thread each design that it finds. */
    public void tighten(Phase phase) {
        double nextAdding = 2 * ADDING_INTERVAL;
        while (phase.goOn()) {
            rewiring.setPrices(between(MIDDLE_STIFFNESS, LAST_STIFFNESS, phase), price, true);
            // The first fit may equal the best design, since it may have less transit.
            int most = (int) thread.bestScore() - (fitted ? 1 : 0);
            if (mesh.lightpaths() > most && shrink()) {
                continue;
            }
            boolean adding = !fitted && phase.done() > nextAdding && mesh.lightpaths() < most;
            double overflow = draft.overflow();
            if (adding || (overflow < gate && mesh.lightpaths() <= most)) {
                Balancer balancer = fit(overflow);
                if (adding && !fitted) {
                    widen(balancer);
                    nextAdding = phase.done() + ADDING_INTERVAL;
                }
            } else {
                gate = Math.max(LEAST_GATE, gate * GATE_CREEP);
            }
            batch(MoveKind.LEVEL, between(MIDDLE_TEMPERATURE, LAST_TEMPERATURE, phase));
        }
    }

    /** Tries to route the traffic within the lightpaths. */
    private Balancer fit(double overflow) {
        Balancer balancer = new Balancer(draft, thread);
        Optional<Plan> plan = balancer.fit();
        plan.ifPresent(found -> thread.offer(found, found.rank()));
        fitted |= plan.isPresent();
        gate = plan.isPresent()
                ? Math.max(gate, GATE_AFTER_SUCCESS * overflow)
                : GATE_AFTER_FAILURE * Math.min(gate, overflow);
        return balancer;
    }

    /** Makes a design of a fit that failed, and gives the draft the first of the lightpaths that this took. */
    private void widen(Balancer failed) {
        Plan widened = failed.fitByWidening();
        thread.offer(widened, widened.rank());
        int wanted = Math.max(1, (int) (ADDED_SHARE * failed.widened().size()));
        int room = Math.max(0, (int) thread.bestScore() - mesh.lightpaths());
        failed.widened().stream().limit(Math.min(wanted, room)).forEach(rewiring::widen);
    }

    private boolean shrink() {
        double threshold = 0;
        for (int trial = 0; trial < MOST_FORCING_TRIALS && thread.goOn(); trial++) {
            if (rewiring.attempt(MoveKind.SHRINKING, threshold)) {
                return true;
            }
            threshold += THRESHOLD_STEP * (1 + THRESHOLD_STEP * trial);
        }
        return false;
    }

    private void batch(List<MoveKind> kinds, double temperature) {
        long end = thread.effort().units() + (long) (BATCH_SWEEPS * sweepEffort);
        while (thread.effort().units() <= end && thread.goOn()) {
            rewiring.attempt(kinds, -temperature * Math.log(1 - thread.random().nextDouble()));
        }
        sweepEffort = rewiring.sweep();
    }

    private static double between(double first, double last, Phase phase) {
        return first * Math.pow(last / first, phase.done());
    }
}
