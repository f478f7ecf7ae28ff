package org.waveplan.problem.topology;

import java.io.PrintWriter;
import java.util.Optional;
import org.waveplan.api.Run;
import org.waveplan.api.Scorer;
import org.waveplan.api.problem.Result;
import org.waveplan.model.NoDesignException;
import org.waveplan.model.topology.Topology;
import org.waveplan.model.topology.TopologyProblem;
import org.waveplan.problem.rwa.lighting.LightingSummary;
import org.waveplan.problem.topology.fibre.FibreLayer;
import org.waveplan.problem.topology.fibre.FibrePlant;
import org.waveplan.problem.topology.fibre.LightingRule;
import org.waveplan.problem.topology.fibre.ShortLinks;

/** A search for links that can be lit on a fibre network. It starts from short links, which are the easiest to light. */
final class LitTopologyTask extends TopologyTask {
    private final FibrePlant plant;
    private final LightingRule rule;
    private final long seed;

    LitTopologyTask(TopologyProblem problem, Optional<LinksInPlace> inPlace, long seed, FibrePlant plant) {
        super(problem, inPlace, seed);
        this.plant = plant;
        this.rule = new LightingRule(plant);
        this.seed = seed;
    }

    @Override
    public boolean usesRwa() {
        return true;
    }

    @Override
    public boolean constrained() {
        return true;
    }

    @Override
    public Optional<Topology> initial() {
        return Optional.of(ShortLinks.design(problem(), plant, seed));
    }

    @Override
    public double bound() {
        plant.requireRoom();
        return super.bound();
    }

    @Override
    public Scorer<Topology> steer(Scorer<Topology> scorer, Run<Topology> run) {
        return rule.steer(scorer, run);
    }

    @Override
    public boolean admits(Topology design, Run<Topology> run) {
        return rule.admits(design, run);
    }

    @Override
    public NoDesignException noDesign(double lowerBound) {
        return rule.noDesign();
    }

    @Override
    public Result<TopologyProblem, Topology> conclude(Result<TopologyProblem, Topology> result) {
        return result.withDetail(rule.layer(result.design()));
    }

    @Override
    public void describe(Result<TopologyProblem, Topology> result, PrintWriter out) {
        super.describe(result, out);
        result.detail(FibreLayer.class).ifPresent(layer -> {
            out.println();
            out.println("Wavelengths in use: " + layer.lighting().wavelengths() + " of " + plant.wavelengths());
            LightingSummary.print(layer.problem().network(), layer.lighting(), out);
        });
    }
}
