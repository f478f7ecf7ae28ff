package org.waveplan.search.topology.proof;

import java.util.Arrays;
import org.waveplan.model.Link;
import org.waveplan.model.topology.TopologyProblem;
import org.waveplan.search.parallel.Effort;
import org.waveplan.search.topology.Twins;
import org.waveplan.search.topology.rewire.OldLinks;

/**
 * Walks depth first through all topologies within the retuning limit, one link at a time, with each node's heads in
 * ascending order. Of designs that differ only by exchanging nodes with the same traffic, it leaves most out.
 */
final class DesignTree {
    private final int size;
    private final int degree;
    private final OldLinks oldLinks;
    private final int[] twinBefore;
    private final int[] heads;
    private final int[] linksIn;
    private final int[] oldLinksToCome;
    private final Effort effort;
    private int depth;
    private int newLinks;

    DesignTree(TopologyProblem problem, Effort effort) {
        this.size = problem.size();
        this.degree = problem.degree();
        this.oldLinks = new OldLinks(problem);
        this.twinBefore = Twins.before(size, problem.traffic().toArray());
        if (oldLinks.limiting()) {
            Arrays.fill(twinBefore, -1);
        }
        this.heads = new int[size * degree];
        this.linksIn = new int[size];
        this.oldLinksToCome = new int[size];
        this.effort = effort;
    }

    /** Returns the heads, of which the first {@link #depth} are chosen. */
    int[] heads() {
        return heads;
    }

    int[] linksIn() {
        return linksIn;
    }

    int depth() {
        return depth;
    }

    /** Goes to the next partial design, below this one only if asked to, and returns false after the last. */
    boolean advance(boolean descend) {
        if (descend && depth < heads.length && choose(depth % degree == 0 ? 0 : heads[depth - 1] + 1)) {
            return true;
        }
        while (depth > 0) {
            int head = retract();
            if (!isNeeded(depth / degree, head) && choose(head + 1)) {
                return true;
            }
        }
        return false;
    }

    private boolean choose(int lowestHead) {
        int tail = depth / degree;
        int lastHead = size - (degree - depth % degree);
        effort.add(10 + 2L * Math.max(0, lastHead - lowestHead));
        for (int head = lowestHead; head <= lastHead; head++) {
            if (head == tail) {
                continue;
            }
            if (linksIn[head] < degree && !hasUnusedTwin(tail, head)) {
                heads[depth++] = head;
                linksIn[head]++;
                newLinks += oldLinks.contains(tail, head) ? 0 : 1;
                if (!oldLinks.limiting() || canKeepLimit(tail, head)) {
                    return true;
                }
                retract();
            }
            if (isNeeded(tail, head)) {
                return false;
            }
        }
        return false;
    }

    /** Says whether the later nodes are too few to fill a head's receivers without this tail. */
    private boolean isNeeded(int tail, int head) {
        return degree - linksIn[head] > size - 1 - tail - (head > tail ? 1 : 0);
    }

    private int retract() {
        int head = heads[--depth];
        linksIn[head]--;
        newLinks -= oldLinks.contains(depth / degree, head) ? 0 : 1;
        return head;
    }

    /** Says whether an earlier node with the same traffic is, like this head, on no link yet. */
    private boolean hasUnusedTwin(int tail, int head) {
        int twin = twinBefore[head];
        return twin > tail && linksIn[twin] == 0 && linksIn[head] == 0;
    }

    /** Counts the receivers that no remaining old link can fill, since each of them takes a new link. */
    private boolean canKeepLimit(int tail, int head) {
        if (newLinks > oldLinks.mostNew()) {
            return false;
        }
        Arrays.fill(oldLinksToCome, 0);
        boolean tailHasRoom = depth % degree != 0;
        for (Link link : oldLinks.links()) {
            if (link.from() > tail || (link.from() == tail && link.to() > head && tailHasRoom)) {
                oldLinksToCome[link.to()]++;
            }
        }
        int leastNew = newLinks;
        for (int node = 0; node < size; node++) {
            leastNew += Math.max(0, degree - linksIn[node] - oldLinksToCome[node]);
        }
        effort.add(3L * heads.length);
        return leastNew <= oldLinks.mostNew();
    }
}
