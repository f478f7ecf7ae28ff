package org.waveplan.model.spectrum;

/** Adjacent slots of one fibre: {@code count} of them, from {@code first} on. */
public record Block(int link, int first, int count) {
    /** Returns the slot after the last. */
    public int end() {
        return first + count;
    }
}
