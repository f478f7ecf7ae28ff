package org.waveplan.solver.groom.anneal;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;

/** The ways to change the lightpaths, with how often each is drawn. Letters are nodes. */
enum MoveKind {
    /** Takes down ab. */
    REMOVE(-1, 1),
    /** Makes ac of ab and bc. */
    MERGE(-1, 1),
    /** Sets up ab. */
    ADD(1, 1),
    /** Makes ab and bc of ac. */
    SPLIT(1, 1),
    /** Makes ac or cb of ab. */
    MOVE_END(0, 4),
    /** Makes ad and cb of ab and cd, so that every node keeps its degree. */
    EXCHANGE(0, 6),
    /** Makes cd of ab. */
    RELOCATE(0, 1),
    /** Merges at a node, and splits another lightpath there. */
    REINSERT(0, 1);

    static final List<MoveKind> ANY = drawn(growth -> true);
    static final List<MoveKind> SHRINKING = drawn(growth -> growth < 0);
    static final List<MoveKind> LEVEL = drawn(growth -> growth == 0);

    private final int growth;
    private final int frequency;

    MoveKind(int growth, int frequency) {
        this.growth = growth;
        this.frequency = frequency;
    }

    private static List<MoveKind> drawn(IntPredicate byGrowth) {
        return Arrays.stream(values())
                .filter(kind -> byGrowth.test(kind.growth))
                .flatMap(kind -> Collections.nCopies(kind.frequency, kind).stream())
                .toList();
    }
}
