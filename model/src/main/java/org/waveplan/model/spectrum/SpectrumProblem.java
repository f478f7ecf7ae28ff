package org.waveplan.model.spectrum;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.waveplan.model.BadInputException;
import org.waveplan.model.FibreMap;
import org.waveplan.model.Problem;

/**
 * Give each demand a route, a mode and a block of adjacent slots, and a backup if it is protected: in as few slots as
 * possible, or with the least traffic left out of a given band.
 */
public final class SpectrumProblem implements Problem<SpectrumPlan> {
    /** What a service names as its {@code problem} to work on this one. */
    public static final String KIND = "spectrum";

    /** No channel is wider, and no occupied block ends higher. A real fibre has a thousandth of this. */
    public static final int MOST_SLOTS = 1_000_000;

    /** What is minimised. */
    public enum Goal {
        /** The highest slot that a channel uses, plus 1. Every demand is carried. */
        SLOTS,
        /** The Gb/s that are left out. */
        BLOCKED
    }

    private final FibreMap map;
    private final Modes modes;
    private final List<Request> demands;
    private final boolean duplex;
    private final Goal goal;
    private final OptionalInt slots;
    private final Failures failures;
    private final List<Block> occupied;
    private final @Nullable SpectrumPlan live;
    private final OptionalInt maxChanges;

    private SpectrumProblem(Builder builder) {
        map = builder.map;
        modes = builder.modes;
        demands = builder.demands;
        duplex = builder.duplex;
        goal = builder.goal;
        slots = builder.slots;
        failures = new Failures(map, builder.risks, builder.nodesFail);
        occupied = builder.occupied;
        live = builder.live;
        maxChanges = builder.maxChanges;
    }

    /** Begins a problem: one direction, no band limit, an empty network, and cable cuts as the only failures. */
    public static Builder of(FibreMap map, Modes modes, List<Request> demands) {
        return new Builder(map, modes, demands);
    }

    public FibreMap map() {
        return map;
    }

    public Modes modes() {
        return modes;
    }

    public List<Request> demands() {
        return demands;
    }

    /** Says whether a channel takes its block in both directions. */
    public boolean duplex() {
        return duplex;
    }

    public Goal goal() {
        return goal;
    }

    /** Returns the slots of the band, if it is limited. */
    public OptionalInt slots() {
        return slots;
    }

    public Failures failures() {
        return failures;
    }

    /** Returns the slots that no channel may use. */
    public List<Block> occupied() {
        return occupied;
    }

    /** Returns the channels in service, with nothing for a new demand. They need not obey this problem's rules. */
    public Optional<SpectrumPlan> live() {
        return Optional.ofNullable(live);
    }

    /** Returns the limit on {@link #changes}. */
    public OptionalInt maxChanges() {
        return maxChanges;
    }

    /** Returns the slots that a demand takes in a mode, guard included. One with its own width ignores the mode. */
    public int width(Request demand, int mode) {
        return demand.hasOwnWidth() ? demand.slots() + modes.guard() : modes.width(mode, demand.rate());
    }

    /** Returns how many km a demand goes in a mode. One with its own width ignores the mode. */
    public double reach(Request demand, int mode) {
        return demand.hasOwnWidth() ? demand.reach() : modes.get(mode).reach();
    }

    /** Returns the carriers of a demand in a mode, each of which needs a transceiver at both ends. */
    public int carriers(Request demand, int mode) {
        return demand.hasOwnWidth() ? 1 : modes.get(mode).carriers(demand.rate());
    }

    /** Returns how many live channels a plan moves or drops. A working channel and a backup count as one each. */
    public int changes(SpectrumPlan plan) {
        int changes = 0;
        for (int demand = 0; live != null && demand < demands.size(); demand++) {
            changes += differs(live.working(demand), plan.working(demand)) ? 1 : 0;
            changes += differs(live.backup(demand), plan.backup(demand)) ? 1 : 0;
        }
        return changes;
    }

    private static boolean differs(Optional<Channel> before, Optional<Channel> after) {
        return before.isPresent() && !before.equals(after);
    }

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public void validate(SpectrumPlan plan) {
        new PlanRules(this).validate(plan);
    }

    @Override
    public double objective(SpectrumPlan plan) {
        return new PlanMeasures(this, plan).objective();
    }

    /** Among plans of one objective, prefers few changes, few transceivers and short routes. */
    @Override
    public double rank(SpectrumPlan plan) {
        return new PlanMeasures(this, plan).rank();
    }

    /** The terms of a problem. Built by one thread. */
    public static final class Builder {
        private final FibreMap map;
        private final Modes modes;
        private final List<Request> demands;
        private boolean duplex;
        private Goal goal = Goal.SLOTS;
        private OptionalInt slots = OptionalInt.empty();
        private boolean nodesFail;
        private List<RiskGroup> risks = List.of();
        private List<Block> occupied = List.of();
        private @Nullable SpectrumPlan live;
        private OptionalInt maxChanges = OptionalInt.empty();

        private Builder(FibreMap map, Modes modes, List<Request> demands) {
            this.map = map;
            this.modes = modes;
            this.demands = List.copyOf(demands);
        }

        public Builder duplex(boolean bothDirections) {
            duplex = bothDirections;
            return this;
        }

        public Builder goal(Goal minimised) {
            goal = minimised;
            return this;
        }

        public Builder slots(int band) {
            slots = OptionalInt.of(band);
            return this;
        }

        public Builder nodesFail(boolean nodeDisjoint) {
            nodesFail = nodeDisjoint;
            return this;
        }

        public Builder risks(List<RiskGroup> groups) {
            risks = List.copyOf(groups);
            return this;
        }

        public Builder occupied(List<Block> blocks) {
            occupied = List.copyOf(blocks);
            return this;
        }

        public Builder live(SpectrumPlan inService) {
            live = inService;
            return this;
        }

        public Builder maxChanges(int channels) {
            maxChanges = OptionalInt.of(channels);
            return this;
        }

        /**
         * Poses the problem.
         *
         * @throws BadInputException if the terms do not fit together
         */
        public SpectrumProblem build() {
            SpectrumProblem problem = new SpectrumProblem(this);
            ProblemRules.validate(problem);
            return problem;
        }
    }
}
