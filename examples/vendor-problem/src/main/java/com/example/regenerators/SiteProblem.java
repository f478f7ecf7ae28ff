package com.example.regenerators;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.NullMarked;
import org.waveplan.model.BadInputException;
import org.waveplan.model.FibreMap;
import org.waveplan.model.InvalidDesignException;
import org.waveplan.model.Link;
import org.waveplan.model.Nodes;
import org.waveplan.model.Problem;

/** Choose few sites for regenerators, so that every pair of nodes can connect in segments within reach. */
@NullMarked
public final class SiteProblem implements Problem<Set<Integer>> {
    static final String KIND = "regenerators";

    final FibreMap fibres;
    final double reach;
    final Nodes nodes;

    /** For each node, those that it reaches without a regenerator. */
    private final BitSet[] inReach;

    SiteProblem(FibreMap fibres, double reach) {
        if (!fibres.hasLengths() || !(reach > 0 && Double.isFinite(reach))) {
            throw new BadInputException("give a length for each fibre, and a --reach above 0");
        }
        this.fibres = fibres;
        this.reach = reach;
        nodes = fibres.network().nodes();
        inReach = IntStream.range(0, nodes.size()).mapToObj(this::nodesInReach).toArray(BitSet[]::new);
    }

    private BitSet nodesInReach(int source) {
        Map<Integer, Double> km = new HashMap<>(Map.of(source, 0.0));
        for (boolean shorter = true; shorter; ) {
            shorter = false;
            for (int fibre = 0; fibre < fibres.fibreCount(); fibre++) {
                Link link = fibres.network().links().get(fibre);
                double via = km.getOrDefault(link.from(), Double.NaN)
                        + fibres.length(fibre).orElseThrow();
                if (via <= reach + 1e-6 && via < km.getOrDefault(link.to(), Double.POSITIVE_INFINITY)) {
                    km.put(link.to(), via);
                    shorter = true;
                }
            }
        }
        return km.keySet().stream().collect(BitSet::new, BitSet::set, BitSet::or);
    }

    /** Names a pair that cannot connect with regenerators at these sites, if there is one. */
    Optional<String> cutOff(IntPredicate sites) {
        for (int source = 0; source < nodes.size(); source++) {
            BitSet reached = (BitSet) inReach[source].clone();
            for (int known = 0; known < reached.cardinality(); ) {
                known = reached.cardinality();
                IntStream.of(reached.stream().filter(sites).toArray()).forEach(site -> reached.or(inReach[site]));
            }
            if (reached.cardinality() < nodes.size()) {
                return Optional.of(nodes.describe(source, reached.nextClearBit(0)));
            }
        }
        return Optional.empty();
    }

    /** Returns a lower bound: the sites that no design can do without, and 1 if any site is needed. */
    double fewestSites() {
        long needed = IntStream.range(0, nodes.size())
                .filter(node -> cutOff(site -> site != node).isPresent())
                .count();
        return Math.max(needed, cutOff(site -> false).isPresent() ? 1 : 0);
    }

    List<String> names(Set<Integer> sites) {
        return sites.stream().sorted().map(nodes::name).toList();
    }

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public void validate(Set<Integer> sites) {
        if (sites.stream().anyMatch(site -> site < 0 || site >= nodes.size())) {
            throw new InvalidDesignException("a site is no node");
        }
        cutOff(sites::contains).ifPresent(pair -> {
            throw new InvalidDesignException(pair + " cannot connect within reach");
        });
    }

    @Override
    public double objective(Set<Integer> sites) {
        return sites.size();
    }
}
