package org.waveplan.api.problem;

import java.util.Optional;
import org.waveplan.model.Certificate;

/**
 * A lower bound, and how much of it anyone can check.
 *
 * @param certified what the certificate proves, or 0 without one; anything above it is the solver's word
 */
public record Bound(double value, Optional<Certificate> certificate, double certified) {
    /** Returns a bound without a certificate. */
    public static Bound stated(double value) {
        return new Bound(value, Optional.empty(), 0);
    }

    /** Says whether the certificate proves all of the bound, but for rounding. */
    public boolean fullyCertified() {
        return certificate.isPresent() && value <= certified * (1 + 1e-9);
    }
}
