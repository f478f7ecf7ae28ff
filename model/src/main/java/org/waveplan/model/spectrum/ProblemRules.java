package org.waveplan.model.spectrum;

import java.util.stream.IntStream;
import org.waveplan.model.BadInputException;
import org.waveplan.model.FibreMap;

/** Checks that the terms of a problem fit together. */
final class ProblemRules {
    private ProblemRules() {}

    static void validate(SpectrumProblem problem) {
        require(problem.slots().orElse(1) > 0, "the band has no slot; give --slots 1 or more");
        require(
                problem.goal() == SpectrumProblem.Goal.SLOTS || problem.slots().isPresent(),
                "--goal blocked needs the size of the band; give --slots");
        require(problem.maxChanges().orElse(0) >= 0, "--max-changes is negative; give 0 or more");
        require(
                problem.maxChanges().isEmpty() || problem.live().isPresent(),
                "--max-changes needs the plan in service; give --start");
        problem.live()
                .ifPresent(live -> require(
                        live.allocations().size() == problem.demands().size(),
                        "the live channels are not one entry a demand"));
        problem.demands().forEach(demand -> validate(problem, demand));
        problem.occupied().forEach(block -> validate(problem.map(), block));
        boolean limitedReach = problem.demands().stream()
                .anyMatch(demand -> demand.hasOwnWidth()
                        ? demand.reach() != Mode.UNLIMITED
                        : problem.modes().needLengths());
        if (limitedReach) {
            requireLengths(problem.map());
        }
    }

    private static void validate(SpectrumProblem problem, Request demand) {
        int nodes = problem.map().network().size();
        if (Math.min(demand.source(), demand.target()) < 0
                || Math.max(demand.source(), demand.target()) >= nodes
                || demand.source() == demand.target()) {
            throw new BadInputException("demand " + demand.source() + " -> " + demand.target()
                    + " does not join two of the " + nodes + " nodes");
        }
        long widest = demand.hasOwnWidth()
                ? (long) demand.slots() + problem.modes().guard()
                : IntStream.range(0, problem.modes().size())
                        .map(mode -> problem.width(demand, mode))
                        .max()
                        .orElse(-1);
        if (widest < 0 || widest > SpectrumProblem.MOST_SLOTS) {
            throw new BadInputException("the demand "
                    + problem.map().network().nodes().describe(demand.source(), demand.target())
                    + (widest < 0
                            ? " states no slots, and there is no mode; give --modes"
                            : " would be " + widest + " slots wide; check that rates are in Gb/s"));
        }
    }

    private static void validate(FibreMap map, Block block) {
        if (block.link() < 0 || block.link() >= map.fibreCount()) {
            throw new BadInputException("slots are occupied on link " + block.link() + ", which does not exist");
        }
        if (block.first() < 0 || block.count() < 0 || block.count() > SpectrumProblem.MOST_SLOTS - block.first()) {
            throw new BadInputException(block.count() + " slots from slot " + block.first() + " are occupied on "
                    + map.describe(block.link()) + "; slots run from 0 to " + SpectrumProblem.MOST_SLOTS);
        }
    }

    private static void requireLengths(FibreMap map) {
        for (int fibre = 0; fibre < map.fibreCount(); fibre++) {
            if (map.length(fibre).isEmpty()) {
                throw new BadInputException("a reach is limited, but the fibre " + map.describe(fibre)
                        + " has no length; give the network a km column, or its nodes coordinates");
            }
        }
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new BadInputException(otherwise);
        }
    }
}
