package org.waveplan.model;

/** A path that keeps one wavelength, counted from 0, from end to end. */
public record Lightpath(NodePath path, int wavelength) {
    /** Refuses a negative wavelength with an {@link InvalidDesignException}. */
    public Lightpath {
        if (wavelength < 0) {
            throw new InvalidDesignException(wavelength + " is no wavelength index");
        }
    }
}
