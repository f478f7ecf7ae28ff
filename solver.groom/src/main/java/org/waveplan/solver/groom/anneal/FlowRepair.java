package org.waveplan.solver.groom.anneal;

import java.util.function.IntConsumer;
import org.waveplan.solver.groom.flow.Flow;
import org.waveplan.solver.groom.flow.Instance;
import org.waveplan.solver.groom.flow.Mesh;
import org.waveplan.solver.groom.flow.Rerouter;

/** Lets the traffic of one matrix follow the moves of the lightpaths. */
final class FlowRepair {
    /** No less than this many lightpaths is split off a path, which keeps the paths few. */
    private static final double LEAST_SHIFT = 0.01;

    /** A new lightpath draws only the traffic that saves this share of a margin, to leave room for what saves more. */
    private static final double LEAST_SAVING = 0.3;

    private static final int RELAXED_ARCS = 3;

    /** How far a margin moves for each unit of overflow. */
    private static final double MARGIN_STEP = 0.2;

    /** How strongly a margin is drawn back to the common one, which bounds it where the overflow cannot go. */
    private static final double MARGIN_DECAY = 0.1;

    private static final int NO_ARC = -1;

    final Flow flow;
    final Rerouter router;
    private final Mesh mesh;
    private final Instance instance;
    private final long[] relaxedIn;
    private long relaxation;
    private double meanMargin;
    private double priceSum;

    FlowRepair(Mesh mesh, Flow flow) {
        this.mesh = mesh;
        this.instance = mesh.instance;
        this.flow = flow;
        router = new Rerouter(flow, LEAST_SHIFT);
        relaxedIn = new long[instance.arcs];
    }

    /** Reroutes after a move that the mesh has made, and says whether every demand still has a path. */
    boolean follow(Move move) {
        for (int change = 0; change < move.changes(); change++) {
            int link = move.link(change);
            boolean opened = move.step(change) > 0 && mesh.count(link) == 1;
            for (int direction = 0; opened && direction < instance.directions; direction++) {
                flow.setMargin(instance.arcOf(link, direction), meanMargin);
            }
            flow.changeRoom(link, move.step(change));
        }
        forEachArc(move, -1, arc -> {
            if (mesh.count(instance.linkOf(arc)) == 0) {
                router.liftAll(arc);
            } else {
                router.liftExcess(arc);
            }
        });
        forEachArc(move, 1, router::attractOwn);
        if (!router.placeLifted()) {
            return false;
        }
        forEachArc(move, 1, arc -> router.attractNeighbours(arc, LEAST_SAVING * meanMargin));
        return true;
    }

    private void forEachArc(Move move, int step, IntConsumer action) {
        for (int change = 0; change < move.changes(); change++) {
            for (int direction = 0; move.step(change) == step && direction < instance.directions; direction++) {
                action.accept(instance.arcOf(move.link(change), direction));
            }
        }
    }

    /** Moves traffic off the arcs that the trial has made dearest, and onto those that it has made cheapest. */
    void relax() {
        relaxation++;
        for (int round = 0; round < RELAXED_ARCS * instance.directions; round++) {
            int dearer = mostChanged(1);
            int cheaper = mostChanged(-1);
            if (dearer != NO_ARC) {
                router.relieve(dearer);
            }
            if (cheaper != NO_ARC) {
                router.attractOwn(cheaper);
                router.attractNeighbours(cheaper, 0);
            }
        }
    }

    private int mostChanged(int sign) {
        int found = NO_ARC;
        double most = LEAST_SHIFT;
        for (int index = 0; index < flow.touchedArcs(); index++) {
            int arc = flow.touchedArc(index);
            double change = sign * flow.priceRise(arc);
            if (change > most && relaxedIn[arc] != relaxation && mesh.count(instance.linkOf(arc)) > 0) {
                most = change;
                found = arc;
            }
        }
        if (found != NO_ARC) {
            relaxedIn[found] = relaxation;
        }
        return found;
    }

    /**
     * Sets the margins of the arcs that have lightpaths.
     *
     * @param kept what is left of each arc's own margin, which then follows its overflow; at 0, all get the common one
     */
    void setMargins(int[] arcs, double common, double kept) {
        double sum = 0;
        priceSum = 0;
        for (int arc : arcs) {
            double own = kept * flow.margin(arc);
            own += MARGIN_STEP * (flow.overflow(arc) + MARGIN_DECAY * (common - own));
            flow.setMargin(arc, kept == 0 ? common : Math.max(0, own));
            sum += flow.margin(arc);
            priceSum += Math.max(0, flow.pressure(arc));
        }
        meanMargin = sum / arcs.length;
    }

    /** Returns the sum of the arcs' prices when the margins were set: how much this matrix has to say. */
    double priceSum() {
        return priceSum;
    }
}
