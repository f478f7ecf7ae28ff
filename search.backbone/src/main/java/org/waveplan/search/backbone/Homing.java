package org.waveplan.search.backbone;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.waveplan.model.Demand;
import org.waveplan.model.Lightpath;
import org.waveplan.model.backbone.Access;
import org.waveplan.model.backbone.Backbone;
import org.waveplan.model.backbone.BackboneProblem;
import org.waveplan.model.backbone.OxcPair;

/**
 * The demands as a core of a given size sees them. A <em>site</em> is the one or two OXCs where a lightpath may enter
 * or leave, and a <em>flow</em> is all lightpaths from one site to another. There are far fewer flows than lightpaths.
 * Immutable; callers must not write to the arrays that it returns.
 */
public final class Homing {
    private final BackboneProblem problem;
    private final int oxcs;
    private final List<OxcPair> homes;
    private final Ports ports;
    private final int[][] sites;
    private final int[] flowOfDemand;
    private final int[] flowSource;
    private final int[] flowTarget;
    private final int[] flowVolume;
    private final int[] remoteFlows;

    public Homing(BackboneProblem problem, int oxcs) {
        this.problem = problem;
        this.oxcs = oxcs;
        this.homes = problem.homesOn(oxcs);
        this.ports = new Ports(problem, oxcs);

        List<int[]> distinctSites = new ArrayList<>();
        int[] siteOfTurn = numberSites(distinctSites);
        this.sites = distinctSites.toArray(int[][]::new);

        int[] turns = problem.turns();
        long[] sitePairs = new long[problem.demands().size()];
        Arrays.setAll(
                sitePairs,
                demand ->
                        (long) siteOfTurn[2 * problem.demands().get(demand).source() + turns[2 * demand]] * sites.length
                                + siteOfTurn[2 * problem.demands().get(demand).target() + turns[2 * demand + 1]]);
        long[] flows = sortedDistinct(sitePairs);
        this.flowSource = Arrays.stream(flows)
                .mapToInt(pair -> (int) (pair / sites.length))
                .toArray();
        this.flowTarget = Arrays.stream(flows)
                .mapToInt(pair -> (int) (pair % sites.length))
                .toArray();
        this.flowOfDemand = Arrays.stream(sitePairs)
                .mapToInt(pair -> Arrays.binarySearch(flows, pair))
                .toArray();
        this.flowVolume = new int[flows.length];
        for (int flow : flowOfDemand) {
            flowVolume[flow]++;
        }
        this.remoteFlows =
                IntStream.range(0, flows.length).filter(this::isRemote).toArray();
    }

    /** Collects the distinct sites, and returns the site of router r's even and odd lightpaths at 2r and 2r + 1. */
    private int[] numberSites(List<int[]> distinctSites) {
        Map<OxcPair, Integer> numbers = new HashMap<>();
        int[] siteOfTurn = new int[2 * homes.size()];
        for (int index = 0; index < siteOfTurn.length; index++) {
            OxcPair pair = homes.get(index / 2);
            int home = pair.end(index % 2);
            OxcPair site = problem.access() == Access.ALTERNATE ? new OxcPair(home, home) : pair.sorted();
            siteOfTurn[index] = numbers.computeIfAbsent(site, added -> {
                distinctSites.add(
                        IntStream.of(added.first(), added.second()).distinct().toArray());
                return distinctSites.size() - 1;
            });
        }
        return siteOfTurn;
    }

    private static long[] sortedDistinct(long[] values) {
        long[] sorted = values.clone();
        Arrays.sort(sorted);
        return IntStream.range(0, sorted.length)
                .filter(index -> index == 0 || sorted[index] != sorted[index - 1])
                .mapToLong(index -> sorted[index])
                .toArray();
    }

    private boolean isRemote(int flow) {
        int[] exits = exits(flow);
        for (int entry : entries(flow)) {
            if (entry == exits[0] || entry == exits[exits.length - 1]) {
                return false;
            }
        }
        return true;
    }

    /** Returns how many lightpaths router r sends, at 2r, and receives, at 2r + 1. */
    public static int[] lightpathEnds(BackboneProblem problem) {
        int[] ends = new int[2 * problem.routers().size()];
        for (Demand demand : problem.demands()) {
            ends[2 * demand.source()]++;
            ends[2 * demand.target() + 1]++;
        }
        return ends;
    }

    /** Returns the most lightpaths that one router sends or receives. */
    public int transceivers() {
        return Arrays.stream(lightpathEnds(problem)).max().orElse(0);
    }

    public BackboneProblem problem() {
        return problem;
    }

    public int oxcs() {
        return oxcs;
    }

    public List<OxcPair> homes() {
        return homes;
    }

    public Ports ports() {
        return ports;
    }

    public int sites() {
        return sites.length;
    }

    /** Returns the one or two OXCs of a site. */
    public int[] site(int site) {
        return sites[site];
    }

    /** Returns the number of flows, which are ordered by source site and then by target site. */
    public int flows() {
        return flowVolume.length;
    }

    /** Returns the flows whose two sites share no OXC, so that they must cross the core. */
    public int[] remoteFlows() {
        return remoteFlows;
    }

    public int flowOf(int demand) {
        return flowOfDemand[demand];
    }

    public int sourceSite(int flow) {
        return flowSource[flow];
    }

    public int targetSite(int flow) {
        return flowTarget[flow];
    }

    public int[] entries(int flow) {
        return sites[flowSource[flow]];
    }

    public int[] exits(int flow) {
        return sites[flowTarget[flow]];
    }

    /** Returns the number of lightpaths in a flow. */
    public int volume(int flow) {
        return flowVolume[flow];
    }

    /** Returns, at {@code from * oxcs + to}, how many remote lightpaths that one fibre could take all the way. */
    public int[] directVolumes() {
        int[] volumes = new int[oxcs * oxcs];
        for (int flow : remoteFlows) {
            for (int entry : entries(flow)) {
                for (int exit : exits(flow)) {
                    volumes[entry * oxcs + exit] += flowVolume[flow];
                }
            }
        }
        return volumes;
    }

    /** Returns the design with these homes. */
    public Backbone design(List<OxcPair> links, List<Lightpath> lightpaths) {
        return new Backbone(oxcs, links, homes, lightpaths);
    }
}
