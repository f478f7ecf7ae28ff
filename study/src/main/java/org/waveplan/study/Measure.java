package org.waveplan.study;

import java.util.Locale;
import org.waveplan.model.backbone.Backbone;
import org.waveplan.model.rwa.Lighting;
import org.waveplan.result.Result;

/** The figure of a run that a study ranks. Lower is better. */
public enum Measure {
    OBJECTIVE,
    /** The steering evaluator's own figure, where it differs from the objective. */
    SCORE,
    /** The wavelengths that a design lights. */
    WAVELENGTHS;

    /** Returns the figure, or NaN for a design that has none. */
    double of(Result<?> result) {
        return switch (this) {
            case OBJECTIVE -> result.objective();
            case SCORE -> result.run().score().orElse(result.objective());
            case WAVELENGTHS -> wavelengths(result);
        };
    }

    /** Returns the name in a study file. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    private static double wavelengths(Result<?> result) {
        if (result.design() instanceof Backbone backbone) {
            return backbone.wavelengths();
        }
        if (result.design() instanceof Lighting lighting) {
            return lighting.wavelengths();
        }
        return result.fibreLayer()
                .map(layer -> (double) layer.lighting().wavelengths())
                .orElse(Double.NaN);
    }
}
