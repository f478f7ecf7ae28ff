package org.waveplan.problem.topology.fibre;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.waveplan.api.Run;
import org.waveplan.api.Scorer;
import org.waveplan.model.NoDesignException;
import org.waveplan.model.rwa.Lighting;
import org.waveplan.model.topology.Topology;

/**
 * The rule that the chosen RWA strategy must be able to light a logical topology.
 *
 * <p>A design that fits keeps its evaluator's score. One that does not scores above all that do, and lower the fewer
 * lightpaths are left over and the shorter its links are, so any solver is led towards designs that fit. The strategy's
 * steps and seed are fixed, so a design always gets the same verdict. Thread-safe.
 */
public final class LightingRule {
    /** Far above any score of a design that fits. */
    private static final double UNLIT = 1e30;

    private static final int STEPS_PER_LINK = 8;
    private static final long SEED = 1;
    /** A lightpath that is left over counts as much as this many hops. */
    private static final int HOPS_PER_LEFTOVER = 4;

    private static final int REMEMBERED = 256;

    private final FibrePlant plant;
    /** The scorers' best designs. A solver may offer one when the time is up and the strategy will no longer run. */
    private final Map<Topology, Lighting> promising = recent();

    private final Map<Topology, Lighting> admitted = recent();
    private final AtomicInteger fewestWavelengths = new AtomicInteger(Integer.MAX_VALUE);

    public LightingRule(FibrePlant plant) {
        this.plant = plant;
    }

    /** Returns a scorer for one thread that adds this rule to the evaluator's. */
    public Scorer<Topology> steer(Scorer<Topology> evaluator, Run<Topology> run) {
        return new SteeredScorer(evaluator, run);
    }

    /** Says whether the design fits, and keeps its lighting for {@link #layer}. */
    public boolean admits(Topology design, Run<Topology> run) {
        Topology links = design.withoutRoutes();
        Optional<Lighting> lighting = Optional.ofNullable(admitted.get(links))
                .or(() -> Optional.ofNullable(promising.get(links)))
                .or(() -> light(links, run).filter(this::fits));
        lighting.ifPresent(lit -> admitted.put(links, lit));
        return lighting.isPresent();
    }

    /** Returns the lightpaths of the best design that was admitted. */
    public FibreLayer layer(Topology design) {
        Lighting lighting =
                Optional.ofNullable(admitted.get(design.withoutRoutes())).orElseThrow();
        return new FibreLayer(plant.demandsOf(design), lighting);
    }

    /** Explains a search in which no design fitted. */
    public NoDesignException noDesign() {
        int fewest = fewestWavelengths.get();
        return new NoDesignException(
                "no design that the search tried could be lit with --wavelengths " + plant.wavelengths()
                        + (fewest > plant.wavelengths() && fewest < Integer.MAX_VALUE
                                ? "; the nearest needs " + fewest
                                : "")
                        + "; raise --wavelengths, lower --degree or give more --time",
                false);
    }

    private Optional<Lighting> light(Topology design, Run<Topology> run) {
        if (plant.hops(design) > Math.min(plant.capacity(), FibrePlant.NO_PATH - 1)) {
            return Optional.empty();
        }
        Optional<Lighting> lighting =
                run.light(plant.demandsOf(design), (long) STEPS_PER_LINK * design.linkCount(), SEED);
        lighting.ifPresent(lit -> fewestWavelengths.accumulateAndGet(lit.wavelengths(), Math::min));
        return lighting;
    }

    private boolean fits(Lighting lighting) {
        return lighting.wavelengths() <= plant.wavelengths();
    }

    private static Map<Topology, Lighting> recent() {
        return Collections.synchronizedMap(new LinkedHashMap<>(REMEMBERED, 1, true) {
            @Override
            protected boolean removeEldestEntry(Map.Entry<Topology, Lighting> eldest) {
                return size() > REMEMBERED;
            }
        });
    }

    private final class SteeredScorer implements Scorer<Topology> {
        private final Scorer<Topology> evaluator;
        private final Run<Topology> run;
        private double best = Double.POSITIVE_INFINITY;

        SteeredScorer(Scorer<Topology> evaluator, Run<Topology> run) {
            this.evaluator = evaluator;
            this.run = run;
        }

        @Override
        public double score(Topology design, double cutoff) {
            // Lighting is the dearer test, so it is spared where the evaluator already turns the design down.
            double score = evaluator.score(design, cutoff < UNLIT ? cutoff : Double.POSITIVE_INFINITY);
            if (score > cutoff || score == Double.POSITIVE_INFINITY) {
                return score;
            }
            Optional<Lighting> lighting = light(design, run);
            if (lighting.filter(LightingRule.this::fits).isEmpty()) {
                long leftOver = lighting.map(this::leftOver).orElse((long) design.linkCount());
                return UNLIT * (HOPS_PER_LEFTOVER * leftOver + plant.hops(design));
            }
            if (score < best) {
                best = score;
                promising.put(design.withoutRoutes(), lighting.orElseThrow());
            }
            return score;
        }

        private long leftOver(Lighting lighting) {
            return lighting.lightpaths().stream()
                    .filter(each -> each.wavelength() >= plant.wavelengths())
                    .count();
        }
    }
}
