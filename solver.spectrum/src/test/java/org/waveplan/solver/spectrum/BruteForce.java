package org.waveplan.solver.spectrum;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.waveplan.model.FibreMap;
import org.waveplan.model.Link;
import org.waveplan.model.spectrum.Block;
import org.waveplan.model.spectrum.Channel;
import org.waveplan.model.spectrum.Modes;
import org.waveplan.model.spectrum.Protection;
import org.waveplan.model.spectrum.Request;
import org.waveplan.model.spectrum.RiskGroup;
import org.waveplan.model.spectrum.SpectrumProblem;

/** The optimum by trying every path, mode and slot, with the rules written a second time. */
final class BruteForce {
    private static final int HIGHEST_TOP = 24;

    private record Option(Channel route, int width, Set<String> failures, Set<Integer> fibres) {}

    /** Without failures that call on it, it has its slots alone. */
    private record Placed(Set<Integer> fibres, int first, int end, Set<String> calledBy) {}

    private final SpectrumProblem problem;
    private final List<List<Option>> options = new ArrayList<>();
    private final List<Placed> placed = new ArrayList<>();
    private double best = Double.POSITIVE_INFINITY;
    private int top;

    private BruteForce(SpectrumProblem problem) {
        this.problem = problem;
        for (Request demand : problem.demands()) {
            List<Option> found = new ArrayList<>();
            walk(demand, demand.source(), new ArrayList<>(), new HashSet<>(Set.of(demand.source())), found);
            options.add(found);
        }
        for (Block block : problem.occupied()) {
            placed.add(new Placed(Set.of(block.link()), block.first(), block.end(), Set.of()));
        }
    }

    /** Returns the optimum, or positive infinity if there is no plan. */
    static double optimum(SpectrumProblem problem) {
        BruteForce search = new BruteForce(problem);
        if (problem.goal() == SpectrumProblem.Goal.BLOCKED) {
            search.top = problem.slots().orElseThrow();
            search.carry(0, 0, 0);
            return search.best;
        }
        boolean routable = IntStream.range(0, search.options.size()).allMatch(search::isRoutable);
        for (search.top = 1; routable && search.top <= HIGHEST_TOP; search.top++) {
            search.carry(0, 0, 0);
            if (search.best == 0) {
                return search.top;
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    /** Says whether each demand has a route, and a disjoint one if it is protected. */
    static boolean isRoutable(SpectrumProblem problem) {
        return IntStream.range(0, problem.demands().size()).allMatch(new BruteForce(problem)::isRoutable);
    }

    private boolean isRoutable(int demand) {
        return options.get(demand).stream()
                .anyMatch(one -> !problem.demands().get(demand).isProtected()
                        || options.get(demand).stream()
                                .anyMatch(other -> Collections.disjoint(one.failures(), other.failures())));
    }

    /** Returns the names of the failures that cut a route. */
    static Set<String> failures(SpectrumProblem problem, int[] links) {
        Set<String> failures = new HashSet<>();
        for (int hop = 0; hop < links.length; hop++) {
            int cable = problem.map().cable(links[hop]);
            failures.add("cable " + cable);
            for (RiskGroup risk : problem.failures().risks()) {
                if (risk.cables().contains(cable)) {
                    failures.add("risk " + risk.name());
                }
            }
            if (hop > 0 && problem.failures().nodesFail()) {
                failures.add("node "
                        + problem.map().network().links().get(links[hop]).from());
            }
        }
        return failures;
    }

    static Set<Integer> fibres(SpectrumProblem problem, int[] links) {
        Set<Integer> fibres = new HashSet<>();
        for (int link : links) {
            fibres.add(link);
            fibres.add(problem.duplex() ? problem.map().reverse(link) : link);
        }
        return fibres;
    }

    private void walk(Request demand, int node, List<Integer> path, Set<Integer> visited, List<Option> found) {
        FibreMap map = problem.map();
        if (node == demand.target()) {
            int[] links = path.stream().mapToInt(Integer::intValue).toArray();
            double km = path.stream().mapToDouble(link -> map.lengths()[link]).sum();
            for (int mode : demand.hasOwnWidth() ? new int[] {Modes.NONE} : new int[] {0, 1}) {
                if (km <= problem.reach(demand, mode)) {
                    found.add(new Option(
                            new Channel(links, mode, 0),
                            problem.width(demand, mode),
                            failures(problem, links),
                            fibres(problem, links)));
                }
            }
            return;
        }
        for (int link = 0; link < map.fibreCount(); link++) {
            Link ends = map.network().links().get(link);
            if (ends.from() == node && visited.add(ends.to())) {
                path.add(link);
                walk(demand, ends.to(), path, visited, found);
                path.remove(path.size() - 1);
                visited.remove(ends.to());
            }
        }
    }

    private void carry(int demand, double blocked, int changes) {
        if (blocked >= best || changes > problem.maxChanges().orElse(Integer.MAX_VALUE)) {
            return;
        }
        if (demand == options.size()) {
            best = blocked;
            return;
        }
        Request request = problem.demands().get(demand);
        Optional<Channel> live = problem.live().flatMap(plan -> plan.working(demand));
        Optional<Channel> liveBackup = problem.live().flatMap(plan -> plan.backup(demand));
        for (Option working : options.get(demand)) {
            place(working, Set.of(), live, changes, moved -> {
                if (!request.isProtected()) {
                    carry(demand + 1, blocked, moved);
                    return;
                }
                Set<String> calledBy = request.protection() == Protection.SHARED ? working.failures() : Set.of();
                for (Option backup : options.get(demand)) {
                    if (blocked < best && Collections.disjoint(working.failures(), backup.failures())) {
                        place(backup, calledBy, liveBackup, moved, all -> carry(demand + 1, blocked, all));
                    }
                }
            });
        }
        if (problem.goal() == SpectrumProblem.Goal.BLOCKED) {
            int dropped = (live.isPresent() ? 1 : 0) + (liveBackup.isPresent() ? 1 : 0);
            carry(demand + 1, blocked + request.rate(), changes + dropped);
        }
    }

    private void place(Option option, Set<String> calledBy, Optional<Channel> live, int changes, IntConsumer next) {
        for (int first = 0; first + option.width() <= top && best > 0; first++) {
            Placed here = new Placed(option.fibres(), first, first + option.width(), calledBy);
            boolean moves = live.isPresent()
                    && !live.get()
                            .equals(new Channel(
                                    option.route().links(), option.route().mode(), first));
            int moved = changes + (moves ? 1 : 0);
            if (moved <= problem.maxChanges().orElse(moved) && placed.stream().noneMatch(other -> clash(here, other))) {
                placed.add(here);
                next.accept(moved);
                placed.remove(placed.size() - 1);
            }
        }
    }

    private static boolean clash(Placed one, Placed other) {
        return one.first() < other.end()
                && other.first() < one.end()
                && !Collections.disjoint(one.fibres(), other.fibres())
                && (one.calledBy().isEmpty()
                        || other.calledBy().isEmpty()
                        || !Collections.disjoint(one.calledBy(), other.calledBy()));
    }
}
