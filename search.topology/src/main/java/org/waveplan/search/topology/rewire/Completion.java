package org.waveplan.search.topology.rewire;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.waveplan.model.NoDesignException;
import org.waveplan.model.topology.Topology;
import org.waveplan.model.topology.TopologyProblem;
import org.waveplan.search.topology.BranchExchange;
import org.waveplan.search.topology.PartialTopology;

/**
 * Builds a random valid design within a problem's retuning limit: it keeps the old links, links the free transceivers at
 * random, and joins the parts that traffic must cross between.
 */
public final class Completion {
    private static final int ATTEMPTS = 50;

    private Completion() {}

    /** Returns a design without routes. There always is one unless a retuning limit stands in the way. */
    public static Optional<Topology> of(TopologyProblem problem, SplittableRandom random) {
        OldLinks oldLinks = new OldLinks(problem);
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            PartialTopology kept = new PartialTopology(problem.size(), problem.degree());
            if (oldLinks.limiting()) {
                oldLinks.links().forEach(link -> kept.add(link.from(), link.to()));
            }
            Topology design = joined(problem, oldLinks, kept.complete(random), random);
            if (oldLinks.countNew(design.heads()) <= oldLinks.mostNew()) {
                return Optional.of(design);
            }
        }
        return Optional.empty();
    }

    /** Returns the exception for a retuning limit within which no design was found. */
    public static NoDesignException failure(TopologyProblem problem, boolean proven) {
        int limit = problem.retuning().orElseThrow().maxChanges();
        return new NoDesignException(
                "no design gives every node its links and every demand a path with at most " + limit
                        + " retuned links; allow more changes",
                proven);
    }

    /** An exchange between two parts makes them one, because every link of a regular graph lies on a cycle. */
    private static Topology joined(
            TopologyProblem problem, OldLinks oldLinks, Topology parts, SplittableRandom random) {
        Topology design = parts;
        for (int source = 0; source < problem.size(); source++) {
            int[] hops = design.hopsFrom(source);
            for (int target = 0; target < problem.size(); target++) {
                if (hops[target] < 0 && problem.traffic().volume(source, target) > 0) {
                    int first = spareLink(design, source, oldLinks, random);
                    design = new BranchExchange(first, spareLink(design, target, oldLinks, random)).applyTo(design);
                    hops = design.hopsFrom(source);
                }
            }
            if (Arrays.stream(hops).allMatch(count -> count >= 0)) {
                break;
            }
        }
        return design;
    }

    /** Draws a link from the part that holds a node; a new one if possible, since changing that costs nothing. */
    private static int spareLink(Topology design, int node, OldLinks oldLinks, SplittableRandom random) {
        int[] hops = design.hopsFrom(node);
        int[] inPart = IntStream.range(0, design.linkCount())
                .filter(link -> hops[design.tail(link)] >= 0)
                .toArray();
        int[] fresh = Arrays.stream(inPart)
                .filter(link -> !oldLinks.contains(design.tail(link), design.head(link)))
                .toArray();
        int[] choices = fresh.length > 0 ? fresh : inPart;
        return choices[random.nextInt(choices.length)];
    }
}
