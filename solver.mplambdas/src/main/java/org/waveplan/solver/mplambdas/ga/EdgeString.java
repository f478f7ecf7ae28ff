package org.waveplan.solver.mplambdas.ga;

import java.util.BitSet;
import java.util.SplittableRandom;
import org.waveplan.model.backbone.OxcPair;
import org.waveplan.solver.mplambdas.core.Core;

/** The paper's chromosome: the rows above the diagonal of the adjacency matrix, one after another. Immutable. */
final class EdgeString {
    private final int oxcs;
    private final BitSet bits;

    private EdgeString(int oxcs, BitSet bits) {
        this.oxcs = oxcs;
        this.bits = bits;
    }

    static EdgeString encode(Core core) {
        int oxcs = core.oxcs();
        BitSet bits = new BitSet();
        for (OxcPair link : core.pairs()) {
            bits.set(pairsAmong(oxcs) - pairsAmong(oxcs - link.first()) + link.second() - link.first() - 1);
        }
        return new EdgeString(oxcs, bits);
    }

    private static int pairsAmong(int oxcs) {
        return oxcs * (oxcs - 1) / 2;
    }

    Core decode() {
        Core core = new Core(oxcs);
        int index = 0;
        for (int one = 0; one < oxcs; one++) {
            for (int other = one + 1; other < oxcs; other++) {
                if (bits.get(index++)) {
                    core.add(one, other);
                }
            }
        }
        return core;
    }

    int length() {
        return pairsAmong(oxcs);
    }

    /** Returns so many digits of this string, followed by the rest of the other. */
    EdgeString crossedWith(EdgeString other, int point) {
        BitSet crossed = (BitSet) other.bits.clone();
        crossed.clear(0, point);
        crossed.or(bits.get(0, point));
        return new EdgeString(oxcs, crossed);
    }

    /** Returns the string with each digit flipped with this probability. */
    EdgeString mutated(double rate, SplittableRandom random) {
        BitSet mutated = (BitSet) bits.clone();
        for (int index = 0; index < length(); index++) {
            if (random.nextDouble() < rate) {
                mutated.flip(index);
            }
        }
        return new EdgeString(oxcs, mutated);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof EdgeString string && oxcs == string.oxcs && bits.equals(string.bits);
    }

    @Override
    public int hashCode() {
        return bits.hashCode();
    }

    @Override
    public String toString() {
        StringBuilder digits = new StringBuilder("0".repeat(length()));
        bits.stream().forEach(index -> digits.setCharAt(index, '1'));
        return digits.toString();
    }
}
