package org.waveplan.rwa;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.waveplan.model.Demand;
import org.waveplan.model.Link;
import org.waveplan.model.Network;
import org.waveplan.model.Nodes;
import org.waveplan.model.rwa.RwaProblem;

/** Awkward seeded instances, and the truth about the small ones by enumeration. */
public final class RandomProblems {
    private RandomProblems() {}

    /** Returns a one-way ring with one-way chords, some of them parallel, and terminals that may touch each other. */
    public static RwaProblem of(int transit, int terminals, int chords, int demandCount, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int size = transit + terminals;
        List<Link> links = new ArrayList<>();
        for (int node = 0; node < size; node++) {
            links.add(new Link(node, node < transit ? (node + 1) % transit : random.nextInt(transit)));
            if (node >= transit) {
                links.add(new Link(random.nextInt(transit), node));
            }
        }
        for (int chord = 0; chord < chords; chord++) {
            Demand ends = pair(size, random);
            links.add(new Link(ends.source(), ends.target()));
        }
        List<Demand> demands = new ArrayList<>();
        for (int demand = 0; demand < demandCount; demand++) {
            demands.add(pair(size, random));
        }
        return new RwaProblem(new Network(Nodes.numbered(size), links), demands).withTransitNodes(transit);
    }

    private static Demand pair(int size, SplittableRandom random) {
        int source = random.nextInt(size);
        return new Demand(source, (source + 1 + random.nextInt(size - 1)) % size);
    }

    /** Returns every loopless path of a demand, as its links. */
    public static List<List<Link>> allPaths(RwaProblem problem, Demand demand) {
        List<List<Link>> paths = new ArrayList<>();
        extend(problem, demand.source(), demand.target(), new ArrayList<>(), paths);
        return paths;
    }

    private static void extend(RwaProblem problem, int node, int target, List<Link> path, List<List<Link>> paths) {
        if (node == target) {
            paths.add(List.copyOf(path));
        } else if (path.isEmpty() || node < problem.transitNodes()) {
            for (Link link : problem.network().links().stream().distinct().toList()) {
                if (link.from() == node && path.stream().noneMatch(earlier -> earlier.from() == link.to())) {
                    path.add(link);
                    extend(problem, link.to(), target, path, paths);
                    path.remove(path.size() - 1);
                }
            }
        }
    }

    /** Returns the fewest wavelengths, by trying every path and wavelength. */
    public static int optimum(RwaProblem problem) {
        List<List<List<Link>>> paths = problem.demands().stream()
                .map(demand -> allPaths(problem, demand))
                .toList();
        List<List<Link>> freeByWavelength = new ArrayList<>();
        while (!fits(paths, 0, freeByWavelength)) {
            freeByWavelength.add(new ArrayList<>(problem.network().links()));
        }
        return freeByWavelength.size();
    }

    private static boolean fits(List<List<List<Link>>> paths, int demand, List<List<Link>> freeByWavelength) {
        if (demand == paths.size()) {
            return true;
        }
        for (List<Link> free : freeByWavelength.subList(0, Math.min(demand + 1, freeByWavelength.size()))) {
            for (List<Link> path : paths.get(demand)) {
                if (free.containsAll(path)) {
                    path.forEach(free::remove);
                    boolean rest = fits(paths, demand + 1, freeByWavelength);
                    free.addAll(path);
                    if (rest) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    /** Returns the fewest hops of a lighting on so many wavelengths, by trying every path and wavelength. */
    public static int fewestHops(RwaProblem problem, int wavelengths) {
        List<List<Link>> free = Stream.<List<Link>>generate(
                        () -> new ArrayList<>(problem.network().links()))
                .limit(wavelengths)
                .toList();
        return fewestHops(
                problem.demands().stream()
                        .map(demand -> allPaths(problem, demand))
                        .toList(),
                0,
                free);
    }

    private static int fewestHops(List<List<List<Link>>> paths, int demand, List<List<Link>> freeByWavelength) {
        if (demand == paths.size()) {
            return 0;
        }
        int fewest = Short.MAX_VALUE;
        for (List<Link> free : freeByWavelength.subList(0, Math.min(demand + 1, freeByWavelength.size()))) {
            for (List<Link> path : paths.get(demand)) {
                if (free.containsAll(path)) {
                    path.forEach(free::remove);
                    fewest = Math.min(fewest, path.size() + fewestHops(paths, demand + 1, freeByWavelength));
                    free.addAll(path);
                }
            }
        }
        return fewest;
    }
}
