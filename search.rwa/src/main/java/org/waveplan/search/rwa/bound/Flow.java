package org.waveplan.search.rwa.bound;

import java.util.Optional;
import java.util.function.BooleanSupplier;

/** The lightpaths as a flow without wavelengths, which is moved towards the least peak load under exponential prices. */
interface Flow {
    /**
     * Improves every pair once; the first sweep routes on fewest hops. After a sweep that was stopped, sweep no more.
     *
     * @param sharpness the logarithm of the ratio between the prices of the fullest fibre and of an empty one
     */
    void sweep(double sharpness, BooleanSupplier stopped);

    /** Returns a copy of the fibres' prices, which are positive. */
    double[] prices();

    /** Returns the load of the fullest fibre, which no bound from prices can exceed by a whole wavelength. */
    double peakLoad();

    /** Returns a whole route for each demand, or nothing if the first sweep was stopped. */
    Optional<int[][]> routes();

    /** Returns about how many fibres were visited so far: a clock that repeats. */
    long work();
}
