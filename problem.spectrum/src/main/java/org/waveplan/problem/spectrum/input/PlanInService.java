package org.waveplan.problem.spectrum.input;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.waveplan.model.FibreMap;
import org.waveplan.model.Link;
import org.waveplan.model.Nodes;
import org.waveplan.model.spectrum.Allocation;
import org.waveplan.model.spectrum.Channel;
import org.waveplan.model.spectrum.Mode;
import org.waveplan.model.spectrum.Modes;
import org.waveplan.model.spectrum.Request;
import org.waveplan.model.spectrum.SpectrumPlan;
import org.waveplan.model.spectrum.SpectrumProblem;

/**
 * Carries an earlier plan over to a problem whose demands, nodes, fibres and modes may have been added, removed or
 * reordered. Nodes and modes are matched by name, and parallel fibres by their order. A fibre or mode that is gone
 * becomes -1, so its channels must move.
 */
public final class PlanInService {
    private static final int GONE = -1;

    /** What makes two demands between the same nodes the same demand, from the strictest test on. Empty is no match. */
    private static final List<Function<Request, List<?>>> LIKENESSES = List.of(
            it -> List.of(it.name(), it.rate(), it.slots(), it.reach(), it.protection()),
            it -> it.name().isEmpty() ? List.of() : List.of(it.name(), it.rate(), it.slots()),
            it -> List.of(it.rate(), it.slots(), it.reach(), it.protection()),
            it -> List.of(it.rate(), it.slots()),
            it -> it.name().isEmpty() ? List.of() : List.of(it.name()));

    private final SpectrumProblem earlier;
    private final SpectrumPlan plan;
    private final SpectrumProblem problem;
    private final int[] links;
    private final int[] modes;
    private final List<Optional<Allocation>> live;
    private final boolean[] matched;
    private final boolean[] taken;

    public PlanInService(SpectrumProblem earlier, SpectrumPlan plan, SpectrumProblem problem) {
        this.earlier = earlier;
        this.plan = plan;
        this.problem = problem;
        links = match(keys(earlier.map()), keys(problem.map()));
        modes = match(names(earlier.modes()), names(problem.modes()));
        live = new ArrayList<>(Collections.nCopies(problem.demands().size(), Optional.empty()));
        matched = new boolean[problem.demands().size()];
        taken = new boolean[earlier.demands().size()];
        for (Function<Request, List<?>> likeness : LIKENESSES) {
            pairUp(likeness, false);
            if (earlier.duplex() && problem.duplex()) {
                pairUp(likeness, true);
            }
        }
    }

    /** Returns the earlier channels of each of the problem's demands. */
    public SpectrumPlan live() {
        return new SpectrumPlan(live);
    }

    /** Returns how many demands were carried and are no longer asked for. */
    public long removed() {
        return IntStream.range(0, taken.length)
                .filter(demand -> !taken[demand] && plan.working(demand).isPresent())
                .count();
    }

    private void pairUp(Function<Request, List<?>> likeness, boolean reversed) {
        Map<List<?>, Queue<Integer>> waiting = new HashMap<>();
        for (int demand = 0; demand < taken.length; demand++) {
            Request old = earlier.demands().get(demand);
            if (!taken[demand] && !likeness.apply(old).isEmpty()) {
                waiting.computeIfAbsent(key(earlier, old, likeness, reversed), unused -> new ArrayDeque<>())
                        .add(demand);
            }
        }
        for (int demand = 0; demand < matched.length; demand++) {
            Request request = problem.demands().get(demand);
            Queue<Integer> alike = waiting.get(key(problem, request, likeness, false));
            if (!matched[demand] && alike != null && !alike.isEmpty()) {
                int old = alike.remove();
                matched[demand] = true;
                taken[old] = true;
                live.set(
                        demand,
                        plan.working(old)
                                .map(working -> new Allocation(
                                        carry(working, request, reversed),
                                        plan.backup(old).map(backup -> carry(backup, request, reversed)))));
            }
        }
    }

    private static List<?> key(
            SpectrumProblem owner, Request demand, Function<Request, List<?>> likeness, boolean reversed) {
        Nodes nodes = owner.map().network().nodes();
        return List.of(
                nodes.name(reversed ? demand.target() : demand.source()),
                nodes.name(reversed ? demand.source() : demand.target()),
                likeness.apply(demand));
    }

    private Channel carry(Channel channel, Request request, boolean reversed) {
        int[] route = new int[channel.hops()];
        Arrays.setAll(
                route,
                hop -> links[
                        reversed ? earlier.map().reverse(channel.link(route.length - 1 - hop)) : channel.link(hop)]);
        boolean hasMode = !request.hasOwnWidth() && channel.mode() >= 0 && channel.mode() < modes.length;
        return new Channel(route, hasMode ? modes[channel.mode()] : Modes.NONE, channel.first());
    }

    private static List<List<String>> keys(FibreMap map) {
        Nodes nodes = map.network().nodes();
        return map.network().links().stream()
                .map((Link link) -> List.of(nodes.name(link.from()), nodes.name(link.to())))
                .toList();
    }

    private static List<String> names(Modes modes) {
        return modes.list().stream().map(Mode::name).toList();
    }

    /** Returns the index among {@code now} of each item of {@code before}; equal items go in order. */
    private static <T> int[] match(List<T> before, List<T> now) {
        Map<T, Queue<Integer>> places = new HashMap<>();
        for (int index = 0; index < now.size(); index++) {
            places.computeIfAbsent(now.get(index), unused -> new ArrayDeque<>()).add(index);
        }
        int[] indexes = new int[before.size()];
        for (int index = 0; index < indexes.length; index++) {
            Queue<Integer> left = places.get(before.get(index));
            indexes[index] = left == null || left.isEmpty() ? GONE : left.remove();
        }
        return indexes;
    }
}
