package org.waveplan.search.topology.bound;

import java.util.Arrays;
import org.waveplan.model.topology.TopologyProblem;
import org.waveplan.search.parallel.Effort;

/**
 * The least mean idle capacity of a link, which adds to the {@link HopBound}.
 *
 * <p>Give every link the congestion as its capacity. A node then has as much capacity in as out, so the unused capacity
 * is itself a flow, from the nodes that receive more than they send to those that send more than they receive. The
 * fewest link hops that such a flow needs is a transshipment problem, solved here by the primal-dual method: push along
 * links that descend one unit of height, and raise the nodes from which nothing more gets out. For one thread.
 */
public final class IdleBound {
    private final int size;
    private final int degree;
    private final double[] surpluses;
    private final double least;
    private final double negligible;
    private final int[] tails;
    private final int[] linksIn;
    private final int[] heights;
    private final int[] visitedIn;
    private final double[] unsent;
    private final double[] flows;
    private final Effort effort;
    private int[] heads = {};
    private int visit;

    public IdleBound(TopologyProblem problem, Effort effort) {
        this.size = problem.size();
        this.degree = problem.degree();
        this.surpluses = TopologyBounds.surpluses(problem.traffic());
        this.least = TopologyBounds.idleCapacity(problem.traffic()) / (size * degree);
        this.negligible = problem.traffic().total() * 1e-12;
        this.tails = Heads.tails(size, degree);
        this.linksIn = new int[size * degree];
        this.heights = new int[size];
        this.visitedIn = new int[size];
        this.unsent = new double[size];
        this.flows = new double[size * degree];
        this.effort = effort;
    }

    /** Returns the value that no links can be below. */
    public double least() {
        return least;
    }

    /** Returns the bound for links that give every demand a path, or a smaller value that is above the cutoff. */
    public double of(int[] links, double cutoff) {
        if (least <= negligible) {
            return least;
        }
        heads = links;
        Heads.listLinksIn(heads, degree, linksIn, heights);
        Arrays.fill(flows, 0);
        Arrays.fill(visitedIn, 0);
        visit = 0;
        for (int node = 0; node < size; node++) {
            unsent[node] = surpluses[node];
            heights[node] = surpluses[node] > 0 ? 1 : 0;
        }
        effort.add(4L * heads.length);
        double idle = least;
        for (int raise = 0; raise < size && idle <= cutoff; raise++) {
            double stuck = pushAll();
            if (stuck == 0) {
                break;
            }
            idle += stuck / heads.length;
            for (int node = 0; node < size; node++) {
                heights[node] += visitedIn[node] == visit ? 1 : 0;
            }
        }
        return idle;
    }

    /**
     * Returns the height that a link of the last call climbs, which is -1 or more. The link prices {@code 1 + climb}
     * prove the hop bound and this one together.
     */
    public int climb(int link) {
        return least <= negligible ? 0 : heights[heads[link]] - heights[tails[link]];
    }

    /** Pushes until nothing moves, and returns what is stuck; the last visit then marks the nodes that it can reach. */
    private double pushAll() {
        while (true) {
            visit++;
            boolean moved = false;
            double stuck = 0;
            for (int node = 0; node < size; node++) {
                if (unsent[node] > negligible) {
                    if (visitedIn[node] != visit) {
                        double pushed = push(node, unsent[node]);
                        unsent[node] -= pushed;
                        moved |= pushed > 0;
                    }
                    stuck += unsent[node];
                }
            }
            if (!moved) {
                return stuck;
            }
        }
    }

    private double push(int node, double amount) {
        visitedIn[node] = visit;
        effort.add(10 + 6L * degree);
        double absorbed = Math.min(amount, Math.max(0, -unsent[node]));
        unsent[node] += absorbed;
        double left = amount - absorbed;
        int end = (node + 1) * degree;
        for (int link = node * degree; link < end && left > 0; link++) {
            if (visitedIn[heads[link]] != visit && heights[node] - heights[heads[link]] == 1) {
                double pushed = push(heads[link], left);
                flows[link] += pushed;
                left -= pushed;
            }
        }
        for (int slot = node * degree; slot < end && left > 0; slot++) {
            int link = linksIn[slot];
            if (flows[link] > negligible && visitedIn[tails[link]] != visit) {
                double undone = push(tails[link], Math.min(left, flows[link]));
                flows[link] -= undone;
                left -= undone;
            }
        }
        return amount - left;
    }
}
