package org.waveplan.search.topology.rewire;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Draws each kind of move as often as it has lately moved the energy, after Hustin's move selection. */
final class MoveMix {
    private static final Move[] MOVES = Move.values();
    private static final double LEAST_SHARE = 0.06;
    private static final double MEMORY = 0.9;

    private final double[] tried = new double[MOVES.length];
    private final double[] moved = new double[MOVES.length];
    private final double[] shares = new double[MOVES.length];
    private int drawn;

    MoveMix() {
        Arrays.fill(shares, 1.0 / MOVES.length);
    }

    Move draw(SplittableRandom random) {
        double left = random.nextDouble();
        drawn = 0;
        while (drawn < MOVES.length - 1 && left >= shares[drawn]) {
            left -= shares[drawn++];
        }
        tried[drawn]++;
        return MOVES[drawn];
    }

    /** Credits the kind of move that was last drawn. */
    void reward(double energyChange) {
        moved[drawn] += Math.abs(energyChange);
    }

    void adapt() {
        double sum = 0;
        for (int kind = 0; kind < MOVES.length; kind++) {
            sum += moved[kind] / (1 + tried[kind]);
        }
        for (int kind = 0; kind < MOVES.length && sum > 0; kind++) {
            shares[kind] = LEAST_SHARE + (1 - MOVES.length * LEAST_SHARE) * moved[kind] / (1 + tried[kind]) / sum;
            moved[kind] *= MEMORY;
            tried[kind] *= MEMORY;
        }
    }
}
