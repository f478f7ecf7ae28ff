package org.waveplan.evaluator.blocking;

import java.util.Arrays;
import java.util.List;
import org.waveplan.model.BadInputException;
import org.waveplan.model.Link;
import org.waveplan.model.converters.ConverterProblem;
import org.waveplan.model.converters.Placement;

/** Which wavelengths of which links are free, and the setting up of calls on them. A channel is one bit of that. */
final class Channels {
    private static final int MOST_WAVELENGTHS = 4096;

    private final int size;
    private final int wavelengths;
    private final int words;
    private final boolean firstFit;
    private final int[] linkHead;

    /** At {@code target * size + node}, the link on which the route leaves the node. */
    private final int[] linkTowards;

    private final int longestRoute;
    private final boolean[] equipped;
    private final long[] free;
    private final long[] freeOnSegment;

    Channels(ConverterProblem problem, boolean firstFit) {
        this.firstFit = firstFit;
        size = problem.network().size();
        wavelengths = problem.wavelengths();
        if (wavelengths > MOST_WAVELENGTHS) {
            throw new BadInputException("the simulation handles up to " + MOST_WAVELENGTHS + " wavelengths, not "
                    + wavelengths + "; use the analytic evaluator");
        }
        words = (wavelengths + Long.SIZE - 1) / Long.SIZE;
        List<Link> links = problem.network().links();
        linkHead = links.stream().mapToInt(Link::to).toArray();
        int[] linkBetween = new int[size * size];
        for (int link = 0; link < links.size(); link++) {
            linkBetween[links.get(link).from() * size + linkHead[link]] = link;
        }
        linkTowards = new int[size * size];
        int longest = 0;
        for (int target = 0; target < size; target++) {
            int[] hops = new int[size];
            for (int node : problem.routes().sources(target)) {
                int next = problem.routes().nextHop(node, target);
                linkTowards[target * size + node] = linkBetween[node * size + next];
                hops[node] = hops[next] + 1;
                longest = Math.max(longest, hops[node]);
            }
        }
        longestRoute = longest;
        equipped = new boolean[size];
        free = new long[links.size() * words];
        freeOnSegment = new long[words];
    }

    int longestRoute() {
        return longestRoute;
    }

    /** Frees every channel and installs these converters. */
    void reset(Placement placement) {
        Arrays.fill(equipped, false);
        for (int node : placement.toArray()) {
            equipped[node] = true;
        }
        for (int word = 0; word < free.length; word++) {
            free[word] = word % words < words - 1 ? -1L : -1L >>> (words * Long.SIZE - wavelengths);
        }
    }

    /**
     * Takes one wavelength on each segment of a pair's route, and writes the channels into {@code held}.
     *
     * @param cell {@code source * size + target}
     * @param randomBits the call's own randomness, so that the number of segments does not shift later calls
     * @return the number of channels taken; 0 if the call is blocked
     */
    int connect(int cell, long randomBits, int[] held) {
        int node = cell / size;
        int target = cell - node * size;
        int hops = 0;
        long bits = randomBits;
        while (node != target) {
            int segmentStart = hops;
            do {
                int link = linkTowards[target * size + node];
                held[hops++] = link * words;
                node = linkHead[link];
            } while (node != target && !equipped[node]);
            int wavelength = pickWavelength(held, segmentStart, hops, bits);
            if (wavelength < 0) {
                return 0;
            }
            for (int hop = segmentStart; hop < hops; hop++) {
                held[hop] = held[hop] * Long.SIZE + wavelength;
            }
            bits *= 0xD1342543DE82EF95L;
        }
        toggle(held, hops);
        return hops;
    }

    /** Takes channels that are free, or frees channels that were taken. */
    void toggle(int[] channels, int count) {
        for (int hop = 0; hop < count; hop++) {
            free[channels[hop] >>> 6] ^= 1L << channels[hop];
        }
    }

    private int pickWavelength(int[] firstWordOfLink, int from, int to, long randomBits) {
        int choices = 0;
        for (int word = 0; word < words; word++) {
            long common = -1L;
            for (int hop = from; hop < to; hop++) {
                common &= free[firstWordOfLink[hop] + word];
            }
            freeOnSegment[word] = common;
            choices += Long.bitCount(common);
        }
        if (choices == 0) {
            return -1;
        }
        int skip = firstFit ? 0 : (int) (((randomBits >>> 32) * choices) >>> 32);
        int word = 0;
        while (skip >= Long.bitCount(freeOnSegment[word])) {
            skip -= Long.bitCount(freeOnSegment[word++]);
        }
        long candidates = freeOnSegment[word];
        for (; skip > 0; skip--) {
            candidates &= candidates - 1;
        }
        return word * Long.SIZE + Long.numberOfTrailingZeros(candidates);
    }
}
