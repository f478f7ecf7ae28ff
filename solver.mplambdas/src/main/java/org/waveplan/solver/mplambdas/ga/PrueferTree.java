package org.waveplan.solver.mplambdas.ga;

import java.util.Arrays;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.waveplan.solver.mplambdas.core.Core;

/** The paper's first individuals: the tree of a Prüfer number, with its leaves chained. OXCs count from 0 here. */
final class PrueferTree {
    private PrueferTree() {}

    /** Returns the tree on two more OXCs than the number has digits. O(M log M). */
    static Core decode(int... digits) {
        Core tree = new Core(digits.length + 2);
        int[] occurrencesLeft = new int[tree.oxcs()];
        Arrays.stream(digits).forEach(digit -> occurrencesLeft[digit]++);
        PriorityQueue<Integer> eligible = new PriorityQueue<>();
        IntStream.range(0, tree.oxcs()).filter(oxc -> occurrencesLeft[oxc] == 0).forEach(eligible::add);
        for (int digit : digits) {
            tree.add(eligible.remove(), digit);
            if (--occurrencesLeft[digit] == 0) {
                eligible.add(digit);
            }
        }
        tree.add(eligible.remove(), eligible.remove());
        return tree;
    }

    /** Returns the tree of one or more digits with each leaf linked to the next, which makes it 2-connected. */
    static Core twoConnected(int... digits) {
        Core core = decode(digits);
        int[] leaves = IntStream.range(0, core.oxcs())
                .filter(oxc -> core.degree(oxc) == 1)
                .toArray();
        for (int leaf = 1; leaf < leaves.length; leaf++) {
            core.add(leaves[leaf - 1], leaves[leaf]);
        }
        return core;
    }
}
