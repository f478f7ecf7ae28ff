package org.waveplan.model.backbone;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.waveplan.model.Demand;
import org.waveplan.model.InvalidDesignException;
import org.waveplan.model.Lightpath;
import org.waveplan.model.NodePath;

/** Checks one design against every rule of its problem. */
final class BackboneRules {
    private final BackboneProblem problem;
    private final Backbone design;
    private final Map<Long, Integer> linkNumbers = new HashMap<>();

    BackboneRules(BackboneProblem problem, Backbone design) {
        this.problem = problem;
        this.design = design;
    }

    void check() {
        checkSize();
        checkHomes();
        checkLinks();
        checkPorts();
        checkTwoConnected();
        checkLightpaths();
    }

    private void checkSize() {
        int oxcs = design.oxcs();
        if (problem.oxcs().orElse(oxcs) != oxcs) {
            throw new InvalidDesignException(
                    "there are " + oxcs + " OXCs, not " + problem.oxcs().getAsInt());
        }
        if (oxcs < 3 || design.links().size() < oxcs) {
            throw new InvalidDesignException(
                    oxcs + " OXCs with " + design.links().size() + " links are not 2-connected");
        }
        if (design.links().size() > problem.linkLimit(oxcs)) {
            throw new InvalidDesignException("there are " + design.links().size()
                    + " links, and the connectivity allows " + problem.linkLimit(oxcs));
        }
    }

    private void checkHomes() {
        List<OxcPair> required = problem.homesOn(design.oxcs());
        if (design.homes().size() != required.size()) {
            throw new InvalidDesignException(
                    "there are homes for " + design.homes().size() + " of " + required.size() + " routers");
        }
        for (int router = 0; router < required.size(); router++) {
            OxcPair homes = design.homes().get(router);
            requireTwoOxcs(homes);
            if (!homes.equals(required.get(router))) {
                throw new InvalidDesignException("router " + problem.routers().name(router) + " is homed on "
                        + describe(homes) + ", not on " + describe(required.get(router)));
            }
        }
    }

    private void checkLinks() {
        for (OxcPair link : design.links()) {
            requireTwoOxcs(link);
            if (linkNumbers.putIfAbsent(key(link.first(), link.second()), linkNumbers.size()) != null) {
                throw new InvalidDesignException(describe(link) + " are linked twice");
            }
        }
    }

    private void requireTwoOxcs(OxcPair pair) {
        OxcPair sorted = pair.sorted();
        if (sorted.first() < 0 || sorted.first() == sorted.second() || sorted.second() >= design.oxcs()) {
            throw new InvalidDesignException(describe(pair) + " are not two of the " + design.oxcs() + " OXCs");
        }
    }

    private void checkPorts() {
        int[] used = new int[design.oxcs()];
        Stream.concat(design.links().stream(), design.homes().stream()).forEach(pair -> {
            used[pair.first()]++;
            used[pair.second()]++;
        });
        for (int oxc = 0; oxc < used.length; oxc++) {
            if (used[oxc] > problem.ports()) {
                throw new InvalidDesignException(
                        "OXC " + oxc + " needs " + used[oxc] + " ports and has " + problem.ports());
            }
        }
    }

    private void checkTwoConnected() {
        List<List<Integer>> neighbours = IntStream.range(0, design.oxcs())
                .<List<Integer>>mapToObj(oxc -> new ArrayList<>())
                .toList();
        for (OxcPair link : design.links()) {
            neighbours.get(link.first()).add(link.second());
            neighbours.get(link.second()).add(link.first());
        }
        int[][] lists = neighbours.stream()
                .map(list -> list.stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
        for (int failed = 0; failed < lists.length; failed++) {
            if (reachedWithout(failed, lists) < lists.length - 1) {
                throw new InvalidDesignException("the core is not 2-connected: it falls apart without OXC " + failed);
            }
        }
    }

    private static int reachedWithout(int failed, int[][] neighbours) {
        boolean[] seen = new boolean[neighbours.length];
        int[] queue = new int[neighbours.length];
        queue[0] = (failed + 1) % neighbours.length;
        seen[queue[0]] = true;
        seen[failed] = true;
        int reached = 1;
        for (int next = 0; next < reached && reached < neighbours.length - 1; next++) {
            for (int neighbour : neighbours[queue[next]]) {
                if (!seen[neighbour]) {
                    seen[neighbour] = true;
                    queue[reached++] = neighbour;
                }
            }
        }
        return reached;
    }

    /** Each use is a fibre in the high half and a wavelength in the low half, so sorting puts clashes side by side. */
    private void checkLightpaths() {
        if (design.lightpaths().size() != problem.demands().size()) {
            throw new InvalidDesignException("there are " + design.lightpaths().size() + " lightpaths for "
                    + problem.demands().size() + " demands");
        }
        if (design.wavelengths() > problem.wavelengths() || design.wavelengths() < 0) {
            throw new InvalidDesignException("a lightpath is beyond the " + problem.wavelengths() + " wavelengths");
        }
        int[] turns = problem.turns();
        LongStream.Builder uses = LongStream.builder();
        for (int index = 0; index < problem.demands().size(); index++) {
            Demand demand = problem.demands().get(index);
            Lightpath lightpath = design.lightpaths().get(index);
            NodePath path = lightpath.path();
            path.requireSimple(design.oxcs());
            uses.add(use(accessLink(demand, demand.source(), path.source(), turns[2 * index]), 0, lightpath));
            uses.add(use(accessLink(demand, demand.target(), path.target(), turns[2 * index + 1]), 1, lightpath));
            for (int hop = 0; hop < path.hops(); hop++) {
                int from = path.node(hop);
                int to = path.node(hop + 1);
                uses.add(use(coreLink(demand, from, to), from < to ? 0 : 1, lightpath));
            }
        }
        long[] sorted = uses.build().toArray();
        Arrays.sort(sorted);
        for (int use = 1; use < sorted.length; use++) {
            if (sorted[use] == sorted[use - 1]) {
                throw new InvalidDesignException("wavelength " + (int) sorted[use]
                        + " is used twice on a fibre between " + describeLink((int) (sorted[use] >> Integer.SIZE) / 2));
            }
        }
    }

    private static long use(int link, int direction, Lightpath lightpath) {
        return ((2L * link + direction) << Integer.SIZE) | lightpath.wavelength();
    }

    private int coreLink(Demand demand, int from, int to) {
        Integer link = linkNumbers.get(key(from, to));
        if (link == null) {
            throw new InvalidDesignException(
                    describe(demand) + " runs between " + describe(new OxcPair(from, to)) + ", which are not linked");
        }
        return link;
    }

    /** Access links are numbered after the core's, two for each router. */
    private int accessLink(Demand demand, int router, int oxc, int turn) {
        OxcPair homes = design.homes().get(router);
        int home = problem.access() == Access.ALTERNATE ? turn : homes.first() == oxc ? 0 : 1;
        if (homes.end(home) != oxc) {
            throw new InvalidDesignException(describe(demand) + " meets router "
                    + problem.routers().name(router) + " at OXC " + oxc + ", which is not "
                    + (problem.access() == Access.ALTERNATE ? "the home whose turn it is" : "one of its homes"));
        }
        return design.links().size() + 2 * router + home;
    }

    private long key(int one, int other) {
        return (long) Math.min(one, other) * design.oxcs() + Math.max(one, other);
    }

    private String describeLink(int link) {
        int access = link - design.links().size();
        return access < 0
                ? describe(design.links().get(link))
                : "router " + problem.routers().name(access / 2) + " and OXC "
                        + design.homes().get(access / 2).end(access % 2);
    }

    private String describe(Demand demand) {
        return "the lightpath " + problem.routers().describe(demand.source(), demand.target());
    }

    private static String describe(OxcPair pair) {
        return "OXCs " + pair.first() + " and " + pair.second();
    }
}
