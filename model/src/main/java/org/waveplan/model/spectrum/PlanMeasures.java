package org.waveplan.model.spectrum;

import java.util.Optional;

/** The objective of a valid plan, and what breaks a tie. */
final class PlanMeasures {
    /** The tie-break counts in carriers, and this many km are as bad as one. */
    private static final double KM_PER_CARRIER = 1000;

    private static final double KM_OF_UNKNOWN_FIBRE = 100;
    private static final double CARRIERS_PER_CHANGE = 100;
    /** The tie-break stays below this share of one slot, or of the least rate. */
    private static final double TIE_SHARE = 1e-3;

    private final SpectrumProblem problem;
    private final SpectrumPlan plan;
    private int top;
    private double blocked;
    private double expense;

    PlanMeasures(SpectrumProblem problem, SpectrumPlan plan) {
        this.problem = problem;
        this.plan = plan;
        for (int demand = 0; demand < problem.demands().size(); demand++) {
            Request request = problem.demands().get(demand);
            Optional<Allocation> allocation = plan.allocations().get(demand);
            if (allocation.isPresent()) {
                add(request, allocation.get().working());
                allocation.get().backup().ifPresent(backup -> add(request, backup));
            } else {
                blocked += request.rate();
            }
        }
    }

    private void add(Request request, Channel channel) {
        top = Math.max(top, channel.first() + problem.width(request, channel.mode()));
        expense += problem.carriers(request, channel.mode());
        for (int hop = 0; hop < channel.hops(); hop++) {
            expense += problem.map().length(channel.link(hop)).orElse(KM_OF_UNKNOWN_FIBRE) / KM_PER_CARRIER;
        }
    }

    double objective() {
        return problem.goal() == SpectrumProblem.Goal.SLOTS ? top : blocked;
    }

    double rank() {
        double unit = problem.goal() == SpectrumProblem.Goal.SLOTS
                ? 1
                : problem.demands().stream().mapToDouble(Request::rate).min().orElse(1);
        double tie = expense + CARRIERS_PER_CHANGE * problem.changes(plan);
        return objective() + TIE_SHARE * unit * tie / (tie + problem.demands().size() + 1);
    }
}
