package org.waveplan.search.spectrum;

import java.util.Arrays;

/** A simple path of fibres, with its length and its weight in the search that found it. Immutable. */
public final class Route {
    private final int[] fibres;
    private final double km;
    private final double weight;

    Route(int[] fibres, double km, double weight) {
        this.fibres = fibres;
        this.km = km;
        this.weight = weight;
    }

    public int hops() {
        return fibres.length;
    }

    public int fibre(int hop) {
        return fibres[hop];
    }

    /** Returns a copy of the fibres, from the source on. */
    public int[] fibres() {
        return fibres.clone();
    }

    /** Returns the sum of the fibres' lengths from the source on, in which an unknown length counts as 0. */
    public double km() {
        return km;
    }

    public double weight() {
        return weight;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Route route && Arrays.equals(fibres, route.fibres);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(fibres);
    }

    @Override
    public String toString() {
        return Arrays.toString(fibres);
    }
}
