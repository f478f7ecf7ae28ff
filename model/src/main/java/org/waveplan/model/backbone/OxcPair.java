package org.waveplan.model.backbone;

/** Two cross-connects, numbered from 0: the ends of a fibre pair, or a router's two homes. */
public record OxcPair(int first, int second) {
    /** Returns the first for 0 and the second for 1. */
    public int end(int index) {
        return index == 0 ? first : second;
    }

    /** Returns the same two with the lower number first. */
    public OxcPair sorted() {
        return new OxcPair(Math.min(first, second), Math.max(first, second));
    }
}
