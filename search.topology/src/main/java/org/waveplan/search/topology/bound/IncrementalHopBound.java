package org.waveplan.search.topology.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.waveplan.model.topology.TopologyProblem;
import org.waveplan.search.parallel.Effort;

/**
 * Holds, for the kept links, the bit set that each node reaches within k hops. New links change a set only where a
 * node's own links or a successor's set changed, and only the bits that differ are weighed.
 */
final class IncrementalHopBound implements HopBound {
    /** Traffic is counted in whole ticks, so that sums never drift and "nothing left" is exactly zero. */
    private static final double TICKS_IN_ALL = 0x1p52;

    /** The sets of all nodes at one hop count, for the kept links and, where they differ, for the links on trial. */
    private static final class Level {
        final long[] kept;
        final long[] trial;
        final int[] changed;
        final long[] changedInTrial;
        int changedCount;
        long keptBeyond;
        long trialBeyond;
        int keptPairs;
        int trialPairs;

        Level(int size, int words) {
            kept = new long[size * words];
            trial = new long[size * words];
            changed = new int[size];
            changedInTrial = new long[size];
        }
    }

    private final int size;
    private final int degree;
    private final int words;
    private final long[] ticks;
    private final double loadPerTick;
    private final Effort effort;
    private final List<Level> levels = new ArrayList<>();
    private final int[] keptHeads;
    private final int[] trialHeads;
    private final int[] linksIn;
    private final int[] rewired;
    private final long[] visitedIn;
    private int rewiredCount;
    private int keptDepth;
    private int trialDepth;
    private long trial;
    private long visit;

    IncrementalHopBound(TopologyProblem problem, Effort effort) {
        this.size = problem.size();
        this.degree = problem.degree();
        this.words = (size + Long.SIZE - 1) / Long.SIZE;
        this.effort = effort;
        double tick = Math.max(Double.MIN_NORMAL, problem.traffic().total() / TICKS_IN_ALL);
        this.loadPerTick = tick / (size * degree);
        this.ticks = Arrays.stream(problem.traffic().toArray())
                .mapToLong(volume -> (long) Math.ceil(volume / tick))
                .toArray();
        this.keptHeads = new int[size * degree];
        this.trialHeads = new int[size * degree];
        this.linksIn = new int[size * degree];
        this.rewired = new int[size];
        this.visitedIn = new long[size];
        // Loops reach nothing, so the first real links are weighed in full.
        Arrays.setAll(keptHeads, link -> link / degree);
        Heads.listLinksIn(keptHeads, degree, linksIn, rewired);
        Level start = new Level(size, words);
        for (int node = 0; node < size; node++) {
            start.kept[node * words + node / Long.SIZE] = 1L << node;
        }
        start.keptBeyond = Arrays.stream(ticks).sum();
        start.trialBeyond = start.keptBeyond;
        levels.add(start);
    }

    @Override
    public double of(int[] heads, double cutoff) {
        trial++;
        noteRewired(heads);
        double carried = 0;
        for (trialDepth = 0; ; trialDepth++) {
            Level level = levels.get(trialDepth);
            carried += level.trialBeyond * loadPerTick;
            if (level.trialBeyond == 0 || carried > cutoff) {
                return carried;
            }
            if (trialDepth == keptDepth) {
                deepen();
            }
            Level next = levels.get(trialDepth + 1);
            advance(level, next);
            if (next.trialPairs == level.trialPairs) {
                return Double.POSITIVE_INFINITY;
            }
        }
    }

    @Override
    public void keep() {
        for (int depth = 1; depth <= trialDepth; depth++) {
            Level level = levels.get(depth);
            for (int at = 0; at < level.changedCount; at++) {
                int first = level.changed[at] * words;
                System.arraycopy(level.trial, first, level.kept, first, words);
            }
            level.keptBeyond = level.trialBeyond;
            level.keptPairs = level.trialPairs;
        }
        keptDepth = trialDepth;
        System.arraycopy(trialHeads, 0, keptHeads, 0, keptHeads.length);
        Heads.listLinksIn(keptHeads, degree, linksIn, rewired);
        effort.add(8L * keptHeads.length);
    }

    private void noteRewired(int[] heads) {
        int end = heads.length;
        System.arraycopy(heads, 0, trialHeads, 0, end);
        rewiredCount = 0;
        for (int link = 0, skip; (skip = Arrays.mismatch(heads, link, end, keptHeads, link, end)) >= 0; ) {
            int node = (link + skip) / degree;
            rewired[rewiredCount++] = node;
            link = (node + 1) * degree;
        }
    }

    /** Adds a level for the kept links. */
    private void deepen() {
        Level level = levels.get(keptDepth++);
        if (levels.size() == keptDepth) {
            levels.add(new Level(size, words));
        }
        Level next = levels.get(keptDepth);
        System.arraycopy(level.kept, 0, next.kept, 0, level.kept.length);
        next.trialBeyond = level.keptBeyond;
        next.trialPairs = level.keptPairs;
        for (int link = 0; link < keptHeads.length; link++) {
            int node = link / degree;
            for (int word = 0; word < words; word++) {
                long gained = level.kept[keptHeads[link] * words + word] & ~next.kept[node * words + word];
                next.kept[node * words + word] |= gained;
                weigh(next, node, word, gained, gained);
            }
        }
        next.keptBeyond = next.trialBeyond;
        next.keptPairs = next.trialPairs;
        effort.add(4L * keptHeads.length * words);
    }

    private void advance(Level level, Level next) {
        visit++;
        next.changedCount = 0;
        next.trialBeyond = next.keptBeyond;
        next.trialPairs = next.keptPairs;
        for (int at = 0; at < rewiredCount; at++) {
            recompute(rewired[at], level, next);
        }
        for (int at = 0; at < level.changedCount; at++) {
            for (int slot = level.changed[at] * degree, end = slot + degree; slot < end; slot++) {
                recompute(linksIn[slot] / degree, level, next);
            }
        }
    }

    private void recompute(int node, Level level, Level next) {
        if (visitedIn[node] == visit) {
            return;
        }
        visitedIn[node] = visit;
        int first = node * words;
        long[] sets = next.trial;
        System.arraycopy(levels.get(0).kept, first, sets, first, words);
        for (int link = node * degree; link < (node + 1) * degree; link++) {
            int head = trialHeads[link];
            long[] source = level.changedInTrial[head] == trial ? level.trial : level.kept;
            for (int word = 0; word < words; word++) {
                sets[first + word] |= source[head * words + word];
            }
        }
        long anyDifference = 0;
        for (int word = 0; word < words; word++) {
            long difference = sets[first + word] ^ next.kept[first + word];
            anyDifference |= difference;
            weigh(next, node, word, difference, sets[first + word]);
        }
        if (anyDifference != 0) {
            next.changedInTrial[node] = trial;
            next.changed[next.changedCount++] = node;
        }
        effort.add(30 + 2L * degree * words);
    }

    /** Books the targets in {@code difference} as gained if they are in {@code set}, and as lost if not. */
    private void weigh(Level level, int node, int word, long difference, long set) {
        int firstCell = node * size + word * Long.SIZE;
        for (long bits = difference; bits != 0; bits &= bits - 1) {
            int bit = Long.numberOfTrailingZeros(bits);
            int sign = 2 * (int) (set >>> bit & 1) - 1;
            level.trialBeyond -= sign * ticks[firstCell + bit];
            level.trialPairs += sign;
        }
        effort.add(4L * Long.bitCount(difference));
    }
}
