package org.waveplan.model.spectrum;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waveplan.model.FibreMap;
import org.waveplan.model.InvalidDesignException;
import org.waveplan.model.NodePath;

/** Checks one plan against every rule of its problem. */
final class PlanRules {
    private static final int OCCUPIED = -1;
    private static final int NO_FAILURE = -1;

    /** A block of a demand's channel. A shared backup has the failures that call on it. */
    private static final class Use {
        final int demand;
        final int first;
        final long end;
        final int @Nullable [] calledBy;

        Use(int demand, int first, int width, int @Nullable [] calledBy) {
            this.demand = demand;
            this.first = first;
            this.end = (long) first + width;
            this.calledBy = calledBy;
        }
    }

    private final SpectrumProblem problem;
    private final FibreMap map;
    private final List<List<Use>> uses;

    PlanRules(SpectrumProblem problem) {
        this.problem = problem;
        map = problem.map();
        uses = Stream.<List<Use>>generate(ArrayList::new)
                .limit(map.fibreCount())
                .toList();
    }

    void validate(SpectrumPlan plan) {
        if (plan.allocations().size() != problem.demands().size()) {
            throw new InvalidDesignException("there are " + plan.allocations().size() + " entries for "
                    + problem.demands().size() + " demands");
        }
        for (Block block : problem.occupied()) {
            if (block.count() > 0) {
                uses.get(block.link()).add(new Use(OCCUPIED, block.first(), block.count(), null));
            }
        }
        for (int demand = 0; demand < plan.allocations().size(); demand++) {
            Optional<Allocation> allocation = plan.allocations().get(demand);
            if (allocation.isPresent()) {
                add(demand, allocation.get());
            } else if (problem.goal() == SpectrumProblem.Goal.SLOTS) {
                throw broken(demand, "is not carried");
            }
        }
        for (int fibre = 0; fibre < map.fibreCount(); fibre++) {
            requireNoClash(fibre);
        }
        if (problem.maxChanges().isPresent()
                && problem.changes(plan) > problem.maxChanges().getAsInt()) {
            throw new InvalidDesignException(problem.changes(plan) + " live channels are moved, and at most "
                    + problem.maxChanges().getAsInt() + " may be");
        }
    }

    private void add(int demand, Allocation allocation) {
        Request request = problem.demands().get(demand);
        add(demand, allocation.working(), null);
        if (request.isProtected() != allocation.backup().isPresent()) {
            throw broken(demand, request.isProtected() ? "has no backup" : "has a backup, but is not protected");
        }
        allocation.backup().ifPresent(backup -> {
            int[] cutBy = problem.failures().cutting(allocation.working().links());
            add(demand, backup, request.protection() == Protection.SHARED ? cutBy : null);
            int common = firstCommon(cutBy, problem.failures().cutting(backup.links()));
            if (common != NO_FAILURE) {
                throw broken(
                        demand,
                        "loses its working channel and its backup with "
                                + problem.failures().describe(common));
            }
        });
    }

    private void add(int demand, Channel channel, int @Nullable [] calledBy) {
        Request request = problem.demands().get(demand);
        NodePath path = channel.path(map);
        if (path.source() != request.source() || path.target() != request.target()) {
            throw broken(demand, "has a channel " + map.network().nodes().describe(path.source(), path.target()));
        }
        if (!request.hasOwnWidth()
                && (channel.mode() < 0 || channel.mode() >= problem.modes().size())) {
            throw broken(demand, "has a channel in none of the modes");
        }
        double reach = problem.reach(request, channel.mode());
        if (channel.length(map) > reach + Mode.REACH_TOLERANCE) {
            throw broken(demand, "runs " + channel.length(map) + " km, beyond its reach of " + reach);
        }
        Use use = new Use(demand, channel.first(), problem.width(request, channel.mode()), calledBy);
        if (use.first < 0 || use.end > problem.slots().orElse(Integer.MAX_VALUE)) {
            throw broken(demand, "takes slots " + use.first + " to " + (use.end - 1) + ", which leave the band");
        }
        for (int link : channel.links()) {
            uses.get(link).add(use);
            if (problem.duplex()) {
                if (map.reverse(link) < 0) {
                    throw broken(demand, "is duplex, but the fibre " + map.describe(link) + " has no reverse");
                }
                uses.get(map.reverse(link)).add(use);
            }
        }
    }

    private void requireNoClash(int fibre) {
        List<Use> open = new ArrayList<>();
        uses.get(fibre).sort(Comparator.comparingInt(use -> use.first));
        for (Use use : uses.get(fibre)) {
            open.removeIf(earlier -> earlier.end <= use.first);
            for (Use earlier : open) {
                if (clash(earlier, use)) {
                    throw new InvalidDesignException("slot " + use.first + " of the fibre " + map.describe(fibre)
                            + " is needed by both " + describe(earlier.demand) + " and " + describe(use.demand));
                }
            }
            open.add(use);
        }
    }

    private static boolean clash(Use one, Use other) {
        if (one.calledBy == null || other.calledBy == null) {
            return one.demand != OCCUPIED || other.demand != OCCUPIED;
        }
        return firstCommon(one.calledBy, other.calledBy) != NO_FAILURE;
    }

    private static int firstCommon(int[] ascending, int[] others) {
        int place = 0;
        for (int failure : ascending) {
            while (place < others.length && others[place] < failure) {
                place++;
            }
            if (place < others.length && others[place] == failure) {
                return failure;
            }
        }
        return NO_FAILURE;
    }

    private InvalidDesignException broken(int demand, String how) {
        return new InvalidDesignException(describe(demand) + " " + how);
    }

    private String describe(int demand) {
        if (demand == OCCUPIED) {
            return "an occupied block";
        }
        Request request = problem.demands().get(demand);
        return "demand " + (demand + 1) + " (" + map.network().nodes().describe(request.source(), request.target())
                + ")";
    }
}
