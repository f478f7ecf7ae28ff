package org.waveplan.problem.spectrum.output;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.waveplan.model.Nodes;
import org.waveplan.model.spectrum.Channel;
import org.waveplan.model.spectrum.Protection;
import org.waveplan.model.spectrum.Request;
import org.waveplan.model.spectrum.SpectrumPlan;
import org.waveplan.model.spectrum.SpectrumProblem;

/** One channel of a plan with its demand: what a row of any table is made from. */
record PlannedChannel(SpectrumProblem problem, int demand, boolean isBackup, Channel channel) {
    /** Lists a plan's channels in the demands' order, each backup after its working channel. */
    static List<PlannedChannel> of(SpectrumProblem problem, SpectrumPlan plan) {
        List<PlannedChannel> channels = new ArrayList<>();
        IntStream.range(0, problem.demands().size()).forEach(demand -> {
            plan.working(demand).ifPresent(it -> channels.add(new PlannedChannel(problem, demand, false, it)));
            plan.backup(demand).ifPresent(it -> channels.add(new PlannedChannel(problem, demand, true, it)));
        });
        return channels;
    }

    /** Returns the user's name for a demand, or else its number from 1. */
    static String label(SpectrumProblem problem, int demand) {
        String name = problem.demands().get(demand).name();
        return name.isEmpty() ? Integer.toString(demand + 1) : name;
    }

    Request request() {
        return problem.demands().get(demand);
    }

    boolean isShared() {
        return isBackup && request().protection() == Protection.SHARED;
    }

    String role() {
        return isBackup ? "backup" : "working";
    }

    int width() {
        return problem.width(request(), channel.mode());
    }

    int carriers() {
        return problem.carriers(request(), channel.mode());
    }

    double km() {
        return channel.length(problem.map());
    }

    String modeName() {
        return request().hasOwnWidth()
                ? request().slots() + "-slot"
                : problem.modes().get(channel.mode()).name();
    }

    /** Returns the fibres on which it takes slots. */
    IntStream fibres() {
        IntStream links = IntStream.of(channel.links());
        return problem.duplex()
                ? links.flatMap(link -> IntStream.of(link, problem.map().reverse(link)))
                : links;
    }

    /** Names the nodes along it. A live channel may run on a fibre that is gone. */
    String route() {
        Nodes nodes = problem.map().network().nodes();
        return IntStream.of(channel.links())
                .mapToObj(link -> link < 0 || link >= problem.map().fibreCount()
                        ? "(fibre gone)"
                        : nodes.name(problem.map().network().links().get(link).to()))
                .collect(Collectors.joining(" > ", nodes.name(request().source()) + " > ", ""));
    }
}
