package org.waveplan.engine.job;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.waveplan.api.problem.Bound;
import org.waveplan.api.problem.Result;
import org.waveplan.engine.plugin.PluginFailure;
import org.waveplan.model.Certificate;
import org.waveplan.model.InvalidDesignException;

/** Checks the bounds that a search claimed against its design and their certificate, and keeps what holds. */
final class BoundAudit {
    private final double objective;
    private final ToDoubleFunction<Certificate> proof;
    private Bound bound = Bound.stated(0);
    private Optional<PluginFailure> failure = Optional.empty();

    BoundAudit(double objective, ToDoubleFunction<Certificate> proof) {
        this.objective = objective;
        this.proof = proof;
    }

    void consider(Incumbent.Claim claim) {
        if (claim.value() > objective * (1 + Result.OPTIMAL_GAP)) {
            reject(claim, "a design reaches " + objective);
        } else if (claim.certificate().isEmpty()) {
            bound = new Bound(higher(claim.value()), bound.certificate(), bound.certified());
        } else {
            try {
                certify(claim, proof.applyAsDouble(claim.certificate().get()));
            } catch (InvalidDesignException misfit) {
                reject(claim, String.valueOf(misfit.getMessage()));
            }
        }
    }

    Bound bound() {
        return bound;
    }

    Optional<PluginFailure> failure() {
        return failure;
    }

    private void certify(Incumbent.Claim claim, double proven) {
        if (!(claim.value() <= proven * (1 + Result.OPTIMAL_GAP))) {
            reject(claim, "its certificate proves only " + proven);
        } else if (proven > objective * (1 + Result.OPTIMAL_GAP)) {
            reject(claim, "its certificate proves " + proven + " and a design reaches " + objective);
        } else if (proven >= bound.certified()) {
            bound = new Bound(higher(proven), claim.certificate(), proven);
        }
    }

    private double higher(double value) {
        return Math.max(bound.value(), Math.min(value, objective));
    }

    private void reject(Incumbent.Claim claim, String fact) {
        failure = Optional.of(
                new PluginFailure(claim.source(), "claimed the lower bound " + claim.value() + ", yet " + fact));
    }
}
