package org.waveplan.search.backbone;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * What no core of a given size can do, however it is wired and lit.
 *
 * <p>E links with W wavelengths offer 2EW hops. A lightpath whose sites share no OXC takes at least one. It takes a
 * second unless a link joins its sites and has room, and only the best E links can be built. It takes a further hop for
 * each step by which its target lies beyond what the OXCs' degrees can reach (Moore's argument). Apart from that, all
 * remote lightpaths of a site must fit on the links of its OXCs. Each test is O(flows + M² log M).
 */
public final class CapacityBound {
    private final Homing homing;
    private final int oxcs;
    private final int[] directVolumes;
    private final int[][] ascendingVolumesBySource;
    private final long remoteLightpaths;
    private final int mostSitesPerOxc;

    public CapacityBound(Homing homing) {
        this.homing = homing;
        this.oxcs = homing.oxcs();
        this.directVolumes = homing.directVolumes();
        this.remoteLightpaths =
                Arrays.stream(homing.remoteFlows()).mapToLong(homing::volume).sum();

        int[] flowsFrom = new int[homing.sites()];
        Arrays.stream(homing.remoteFlows()).forEach(flow -> flowsFrom[homing.sourceSite(flow)]++);
        this.ascendingVolumesBySource =
                Arrays.stream(flowsFrom).mapToObj(int[]::new).toArray(int[][]::new);
        for (int flow : homing.remoteFlows()) {
            int source = homing.sourceSite(flow);
            ascendingVolumesBySource[source][--flowsFrom[source]] = homing.volume(flow);
        }
        Arrays.stream(ascendingVolumesBySource).forEach(Arrays::sort);

        int[] sitesAt = new int[oxcs];
        IntStream.range(0, homing.sites())
                .flatMap(site -> Arrays.stream(homing.site(site)))
                .forEach(oxc -> sitesAt[oxc]++);
        this.mostSitesPerOxc = Arrays.stream(sitesAt).max().orElse(0);
    }

    /** Returns why so many links and wavelengths cannot carry the lightpaths, or empty if that is not proven. */
    public Optional<String> obstacle(int links, int wavelengths) {
        Optional<String> overloaded = overloadedSite(wavelengths, mostNeighbours(links));
        if (overloaded.isPresent()) {
            return overloaded;
        }
        long needed = fewestHops(links, wavelengths);
        long offered = 2L * links * wavelengths;
        return needed <= offered
                ? Optional.empty()
                : Optional.of("the lightpaths take at least " + needed + " hops, and the " + links
                        + " links that the ports and the connectivity allow carry " + offered + " on " + wavelengths
                        + " wavelengths");
    }

    /** Returns a lower bound on the links needed with so many wavelengths. */
    public int fewestLinks(int wavelengths) {
        return firstAllowed(
                oxcs,
                homing.ports().linkLimit(),
                links -> obstacle(links, wavelengths).isEmpty());
    }

    /** Returns a lower bound on the wavelengths needed with every link that is allowed. */
    public int fewestWavelengths() {
        return firstAllowed(
                (homing.transceivers() + 1) / 2,
                homing.problem().wavelengths(),
                wavelengths -> obstacle(homing.ports().linkLimit(), wavelengths).isEmpty());
    }

    /** Bisects. A value that is ruled out rules out all below it, since less fibre never helps. */
    private static int firstAllowed(int least, int most, IntPredicate allowed) {
        int low = least;
        int high = most;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (allowed.test(middle)) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    /** Names the site whose lightpaths exceed its links the most, when an OXC has at most so many neighbours. */
    Optional<String> overloadedSite(int wavelengths, int mostNeighbours) {
        long[] leaving = new long[homing.sites()];
        long[] arriving = new long[homing.sites()];
        for (int flow : homing.remoteFlows()) {
            leaving[homing.sourceSite(flow)] += homing.volume(flow);
            arriving[homing.targetSite(flow)] += homing.volume(flow);
        }
        IntToLongFunction lightpaths = site -> Math.max(leaving[site], arriving[site]);
        return IntStream.range(0, homing.sites())
                .filter(site -> lightpaths.applyAsLong(site) > siteLinks(site, mostNeighbours) * wavelengths)
                .boxed()
                .max(Comparator.comparingDouble(
                        site -> lightpaths.applyAsLong(site) / (double) siteLinks(site, mostNeighbours)))
                .map(site -> {
                    int[] at = homing.site(site);
                    return lightpaths.applyAsLong(site) + " lightpaths must "
                            + (leaving[site] >= arriving[site] ? "leave" : "enter")
                            + (at.length == 1 ? " OXC " + at[0] : " OXCs " + at[0] + " and " + at[1])
                            + ", where there is room for " + siteLinks(site, mostNeighbours) + " core links of "
                            + wavelengths + " wavelengths";
                });
    }

    /** Every other OXC needs two link ends, which limits what is left for one. */
    private int mostNeighbours(int links) {
        return Math.min(oxcs - 1, 2 * links - 2 * (oxcs - 1));
    }

    private long siteLinks(int site, int mostNeighbours) {
        return Arrays.stream(homing.site(site))
                .mapToLong(oxc -> Math.min(
                        mostNeighbours,
                        homing.problem().ports() - homing.ports().access(oxc)))
                .sum();
    }

    private long fewestHops(int links, int wavelengths) {
        int mostNeighbours = mostNeighbours(links);
        int branching = Math.min(
                        mostNeighbours,
                        IntStream.range(0, oxcs)
                                .map(homing.ports()::spare)
                                .max()
                                .orElseThrow())
                - 1;
        long secondHops = 0;
        long laterHops = 0;
        for (int site = 0; site < homing.sites(); site++) {
            int[] volumes = ascendingVolumesBySource[site];
            long frontier = siteLinks(site, mostNeighbours);
            long beyond = volumes.length - frontier * mostSitesPerOxc;
            secondHops += sumOfFirst(volumes, beyond);
            while (beyond > 0) {
                frontier *= branching;
                beyond -= frontier * mostSitesPerOxc;
                laterHops += sumOfFirst(volumes, beyond);
            }
        }
        return remoteLightpaths + Math.max(secondHops, remoteLightpaths - mostDirect(links, wavelengths)) + laterHops;
    }

    private static long sumOfFirst(int[] values, long count) {
        return Arrays.stream(values, 0, (int) Math.max(0, count)).asLongStream().sum();
    }

    /** Returns an upper bound on the lightpaths that cross the core in one hop. */
    private long mostDirect(int links, int wavelengths) {
        long atBothEnds = IntStream.range(0, oxcs)
                .mapToLong(oxc -> sumOfLargest(
                        IntStream.range(0, oxcs).mapToLong(other -> direct(oxc, other, wavelengths, 0)),
                        homing.ports().spare(oxc)))
                .sum();
        return Math.min(atBothEnds / 2, sumOfLargest(gainsOfLinks(wavelengths), links));
    }

    private LongStream gainsOfLinks(int wavelengths) {
        LongStream.Builder gains = LongStream.builder();
        if (mostSitesPerOxc > 1) {
            for (int oxc = 0; oxc < oxcs; oxc++) {
                for (int other = 0; other < oxc; other++) {
                    gains.add(direct(oxc, other, wavelengths, 0));
                }
            }
            return gains.build();
        }
        // All links between two separate sites serve the same two flows, so each gets only what the others leave.
        for (int site = 0; site < homing.sites(); site++) {
            for (int other = 0; other < site; other++) {
                int[] here = homing.site(site);
                int[] there = homing.site(other);
                for (int earlier = 0; earlier < here.length * there.length; earlier++) {
                    gains.add(direct(here[0], there[0], wavelengths, (long) earlier * wavelengths));
                }
            }
        }
        return gains.build();
    }

    private long direct(int oxc, int other, int wavelengths, long takenEachWay) {
        return Math.min(wavelengths, Math.max(0, directVolumes[oxc * oxcs + other] - takenEachWay))
                + Math.min(wavelengths, Math.max(0, directVolumes[other * oxcs + oxc] - takenEachWay));
    }

    private static long sumOfLargest(LongStream values, int count) {
        long[] sorted = values.filter(value -> value > 0).toArray();
        Arrays.sort(sorted);
        return Arrays.stream(sorted, Math.max(0, sorted.length - count), sorted.length)
                .sum();
    }
}
