package org.waveplan.solver.groom.anneal;

import org.waveplan.solver.groom.flow.Draft;
import org.waveplan.solver.groom.flow.Flow;
import org.waveplan.solver.groom.flow.Instance;
import org.waveplan.solver.groom.flow.IntLists;

/** What room is worth on each link and around each node, in lightpaths: a quick guess at where a move would help. */
final class Prices {
    private final Draft draft;
    private final Instance instance;

    // For each link, then for the links out of each node, then for those into each.
    private final double[] prices;
    private final long[] pricedIn;

    private long version = 1;
    private double stiffness;

    Prices(Draft draft) {
        this.draft = draft;
        instance = draft.instance;
        prices = new double[instance.arcs + 2 * instance.size];
        pricedIn = new long[prices.length];
    }

    /** Takes note that the flows have changed. */
    void refresh(double newStiffness) {
        stiffness = newStiffness;
        version++;
    }

    /** Returns what the room that a move adds is worth, less that which it takes away. */
    double gain(Move move) {
        double gain = 0;
        for (int change = 0; change < move.changes(); change++) {
            gain += move.step(change) < 0
                    ? -onLink(move.link(change))
                    : (around(move.tail(change), true) + around(move.head(change), false)) / 2;
        }
        return gain;
    }

    private double onLink(int link) {
        if (pricedIn[link] != version) {
            pricedIn[link] = version;
            prices[link] = 0;
            for (Flow flow : draft.flows) {
                for (int direction = 0; direction < instance.directions; direction++) {
                    prices[link] += stiffness * Math.max(0, flow.pressure(instance.arcOf(link, direction)));
                }
            }
        }
        return prices[link];
    }

    private double around(int node, boolean leaving) {
        int at = instance.arcs + (leaving ? 0 : instance.size) + node;
        if (pricedIn[at] != version) {
            pricedIn[at] = version;
            IntLists others = leaving ? draft.mesh.successors() : draft.mesh.predecessors();
            double sum = 0;
            for (int index = 0; index < others.size(node); index++) {
                int other = others.get(node, index);
                sum += onLink(leaving ? instance.link(node, other) : instance.link(other, node));
            }
            prices[at] = sum / Math.max(1, others.size(node));
        }
        return prices[at];
    }
}
