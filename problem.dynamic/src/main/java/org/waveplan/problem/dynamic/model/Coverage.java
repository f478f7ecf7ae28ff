package org.waveplan.problem.dynamic.model;

import java.util.Arrays;
import java.util.Optional;
import org.waveplan.api.report.Words;
import org.waveplan.model.Nodes;
import org.waveplan.model.spectrum.Modes;
import org.waveplan.search.graph.Digraph;
import org.waveplan.search.graph.ShortestPathTree;

/** Finds the calls that no policy can carry even on an empty network, lest a slip in the input pass for congestion. */
public final class Coverage {
    private final Plant plant;

    /** By source and target, the km of the shortest route; an unknown length counts as 0. */
    private final double[][] distances;

    private long calls;
    private String example = "";

    public Coverage(Plant plant) {
        this.plant = plant;
        ShortestPathTree tree = new ShortestPathTree(
                Digraph.of(plant.fibres().network()),
                Arrays.stream(plant.fibres().lengths())
                        .map(km -> Double.isNaN(km) ? 0 : km)
                        .toArray());
        distances = new double[plant.size()][plant.size()];
        for (int source = 0; source < plant.size(); source++) {
            tree.grow(source);
            Arrays.setAll(distances[source], tree::distance);
        }
    }

    /** Returns what to tell the user about a distribution of calls. */
    public static Optional<String> warning(Plant plant, CallMix mix) {
        Coverage coverage = new Coverage(plant);
        double highest = mix.rates().stream().max(Double::compare).orElseThrow();
        for (int source = 0; source < plant.size(); source++) {
            for (int target = 0; target < plant.size(); target++) {
                if (mix.weights().isEmpty()
                        ? source != target
                        : mix.weights().get().volume(source, target) > 0) {
                    coverage.check(source, target, highest);
                }
            }
        }
        return coverage.warning("the highest rate of ", "pair");
    }

    public void check(int source, int target, double gbps) {
        double km = distances[source][target];
        int mode = Double.isInfinite(km) ? Modes.NONE : plant.modes().best(gbps, km);
        if ((mode == Modes.NONE || plant.modes().width(mode, gbps) > plant.slots()) && calls++ == 0) {
            Nodes nodes = plant.fibres().network().nodes();
            example = nodes.describe(source, target) + cause(km, mode, gbps);
        }
    }

    /** Returns what to tell the user about the calls that were checked, counted under a noun. */
    public Optional<String> warning(String prefix, String noun) {
        return calls == 0
                ? Optional.empty()
                : Optional.of("even an empty network blocks " + prefix + Words.count(calls, noun) + ": " + example);
    }

    private String cause(double km, int mode, double gbps) {
        if (Double.isInfinite(km)) {
            return " has no route";
        }
        return mode == Modes.NONE
                ? " is " + Words.number(km) + " km long, beyond every mode's reach"
                : " needs " + plant.modes().width(mode, gbps) + " slots of " + plant.slots();
    }
}
