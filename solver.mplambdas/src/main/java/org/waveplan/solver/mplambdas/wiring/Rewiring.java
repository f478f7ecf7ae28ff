package org.waveplan.solver.mplambdas.wiring;

import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.waveplan.solver.mplambdas.core.Core;

/**
 * A random change that keeps the number of links and each OXC's degree within limits: a link moves one or both ends,
 * or two links swap ends. It may break 2-connectivity. One object is drawn again and again.
 */
final class Rewiring {
    static final long WORK_PER_DRAW = 70;

    private final Core core;
    private final int[] leastDegree;
    private final int[] mostDegree;
    private final int[] links = new int[2];
    private final int[] endsBefore = new int[4];
    private final int[] endsAfter = new int[4];
    private int changed;

    Rewiring(Core core, IntUnaryOperator leastDegree, IntUnaryOperator mostDegree) {
        this.core = core;
        this.leastDegree = IntStream.range(0, core.oxcs()).map(leastDegree).toArray();
        this.mostDegree = IntStream.range(0, core.oxcs()).map(mostDegree).toArray();
    }

    /** Draws a change without making it, and says whether it is allowed. */
    boolean draw(SplittableRandom random) {
        changed = 0;
        int fibre = random.nextInt(core.fibres());
        return (random.nextBoolean() && drawMove(fibre, random)) || drawSwap(fibre, random.nextInt(core.fibres()));
    }

    private boolean drawMove(int fibre, SplittableRandom random) {
        if (!canLose(core.to(fibre))) {
            return false;
        }
        int from = core.from(fibre);
        int newFrom = canLose(from) && random.nextBoolean() ? random.nextInt(core.oxcs()) : from;
        int newTo = random.nextInt(core.oxcs());
        if (!core.canLink(newFrom, newTo) || !canGain(newTo) || (newFrom != from && !canGain(newFrom))) {
            return false;
        }
        plan(fibre, newFrom, newTo);
        return true;
    }

    private boolean drawSwap(int fibre, int other) {
        if (!core.canLink(core.from(fibre), core.from(other)) || !core.canLink(core.to(fibre), core.to(other))) {
            return false;
        }
        plan(fibre, core.from(fibre), core.from(other));
        plan(other, core.to(fibre), core.to(other));
        return true;
    }

    private boolean canLose(int oxc) {
        return core.degree(oxc) > leastDegree[oxc];
    }

    private boolean canGain(int oxc) {
        return core.degree(oxc) < mostDegree[oxc];
    }

    private void plan(int fibre, int newFrom, int newTo) {
        int link = fibre / 2;
        links[changed] = link;
        endsBefore[2 * changed] = core.from(2 * link);
        endsBefore[2 * changed + 1] = core.to(2 * link);
        endsAfter[2 * changed] = newFrom;
        endsAfter[2 * changed + 1] = newTo;
        changed++;
    }

    int changedLinks() {
        return changed;
    }

    int link(int index) {
        return links[index];
    }

    void apply() {
        moveTo(endsAfter);
    }

    void undo() {
        moveTo(endsBefore);
    }

    /** Tells the estimate of the change (+1) or takes it back (-1). */
    void count(HopEstimate estimate, int sign) {
        for (int index = 0; index < changed; index++) {
            estimate.countLink(endsBefore[2 * index], endsBefore[2 * index + 1], -sign);
            estimate.countLink(endsAfter[2 * index], endsAfter[2 * index + 1], sign);
        }
    }

    private void moveTo(int[] ends) {
        for (int index = 0; index < changed; index++) {
            core.move(links[index], ends[2 * index], ends[2 * index + 1]);
        }
    }
}
