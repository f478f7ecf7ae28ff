package org.waveplan.solver.groom.anneal;

import org.waveplan.solver.groom.flow.Mesh;

/** Up to three lightpaths to take down and up to three to set up, each on a link of its own. Reusable. */
final class Move {
    private static final int MOST_CHANGES = 6;

    private final int[] tails = new int[MOST_CHANGES];
    private final int[] heads = new int[MOST_CHANGES];
    private final int[] links = new int[MOST_CHANGES];
    private final int[] steps = new int[MOST_CHANGES];
    private int changes;
    private int additions;

    void clear() {
        changes = 0;
        additions = 0;
    }

    /** Adds a step of 1 or -1 lightpaths, unless the move changes that link already. */
    boolean include(int link, int tail, int head, int step) {
        for (int change = 0; change < changes; change++) {
            if (links[change] == link) {
                return false;
            }
        }
        tails[changes] = tail;
        heads[changes] = head;
        links[changes] = link;
        steps[changes++] = step;
        additions += step > 0 ? 1 : 0;
        return true;
    }

    int changes() {
        return changes;
    }

    int additions() {
        return additions;
    }

    /** Returns by how many lightpaths the design grows. */
    int growth() {
        return 2 * additions - changes;
    }

    int link(int change) {
        return links[change];
    }

    int tail(int change) {
        return tails[change];
    }

    int head(int change) {
        return heads[change];
    }

    int step(int change) {
        return steps[change];
    }

    void make(Mesh mesh) {
        for (int change = 0; change < changes; change++) {
            mesh.change(links[change], steps[change]);
        }
    }

    void takeBack(Mesh mesh) {
        for (int change = changes - 1; change >= 0; change--) {
            mesh.change(links[change], -steps[change]);
        }
    }
}
