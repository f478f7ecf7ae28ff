package org.waveplan.solver.mplambdas.wiring;

import java.util.Arrays;
import org.waveplan.search.backbone.Effort;
import org.waveplan.search.backbone.Homing;
import org.waveplan.solver.mplambdas.core.Core;

/**
 * A fast estimate of the hops that lightpaths take beyond their first, in units of 1 / {@link #HOP}.
 *
 * <p>A fibre shares its wavelengths among the flows that it serves directly, in proportion to their volumes, and what a
 * flow lacks takes a second hop. That part is updated link by link in O(1). Third and later hops come from a
 * breadth-first search of all sites at once on bit sets, O(diameter × links × sites / 64) plus the distant flows.
 */
final class HopEstimate {
    static final int HOP = 64;
    private static final long WORK_PER_DISTANT_PAIR = 4;
    private static final long WORK_PER_WORD = 8;

    private final Core core;
    private final Effort effort;
    private final int oxcs;

    private final int[] firstServed;
    private final int[] servedFlow;
    private final int[] servedShare;
    private final int[] lacking;
    private long secondHops;

    private final int words;
    private final int[] siteEnds;
    private final long[] sitesAtOxc;
    private final long[] partners;
    private final int[] firstPartner;
    private final int[] partnerVolume;
    private long[] reached;
    private long[] reachedNext;

    HopEstimate(Homing homing, Core core, int wavelengths, Effort effort) {
        this.core = core;
        this.effort = effort;
        this.oxcs = homing.oxcs();
        this.firstServed = new int[oxcs * oxcs + 1];
        for (int flow : homing.remoteFlows()) {
            for (int entry : homing.entries(flow)) {
                for (int exit : homing.exits(flow)) {
                    firstServed[pair(entry, exit)]++;
                }
            }
        }
        accumulate(firstServed);
        this.servedFlow = new int[firstServed[oxcs * oxcs]];
        this.servedShare = new int[servedFlow.length];
        this.lacking = new int[homing.flows()];
        shareFibres(homing, wavelengths);

        this.words = (homing.sites() + Long.SIZE - 1) / Long.SIZE;
        this.siteEnds = new int[2 * homing.sites()];
        this.sitesAtOxc = new long[oxcs * words];
        this.partners = new long[homing.sites() * words];
        this.firstPartner = new int[partners.length + 1];
        this.partnerVolume = new int[homing.remoteFlows().length];
        this.reached = new long[sitesAtOxc.length];
        this.reachedNext = new long[sitesAtOxc.length];
        indexSites(homing);
        indexPartners(homing);

        for (int fibre = 0; fibre < core.fibres(); fibre += 2) {
            countLink(core.from(fibre), core.to(fibre), 1);
        }
    }

    private static void accumulate(int[] counts) {
        for (int index = 1; index < counts.length; index++) {
            counts[index] += counts[index - 1];
        }
    }

    /** Fills each pair's list from its end, which leaves {@code firstServed} at the lists' beginnings. */
    private void shareFibres(Homing homing, int wavelengths) {
        int[] directVolumes = homing.directVolumes();
        for (int flow : homing.remoteFlows()) {
            lacking[flow] = HOP * homing.volume(flow);
            secondHops += lacking[flow];
            for (int entry : homing.entries(flow)) {
                for (int exit : homing.exits(flow)) {
                    int place = --firstServed[pair(entry, exit)];
                    double fits = Math.min(1, wavelengths / (double) directVolumes[entry * oxcs + exit]);
                    servedFlow[place] = flow;
                    servedShare[place] = (int) (fits * lacking[flow]);
                }
            }
        }
    }

    private void indexSites(Homing homing) {
        for (int site = 0; site < homing.sites(); site++) {
            int[] at = homing.site(site);
            siteEnds[2 * site] = at[0] * words;
            siteEnds[2 * site + 1] = at[at.length - 1] * words;
            for (int oxc : at) {
                sitesAtOxc[oxc * words + site / Long.SIZE] |= 1L << site;
            }
        }
    }

    /** Distances are symmetric, so both flows between two sites are kept as one, under the lower site. */
    private void indexPartners(Homing homing) {
        for (int flow : homing.remoteFlows()) {
            partners[partnerWord(homing, flow)] |= partnerBit(homing, flow);
        }
        Arrays.setAll(firstPartner, word -> word == 0 ? 0 : Long.bitCount(partners[word - 1]));
        accumulate(firstPartner);
        for (int flow : homing.remoteFlows()) {
            partnerVolume[partnerPlace(partnerWord(homing, flow), partnerBit(homing, flow))] += homing.volume(flow);
        }
    }

    private int partnerWord(Homing homing, int flow) {
        return Math.min(homing.sourceSite(flow), homing.targetSite(flow)) * words
                + Math.max(homing.sourceSite(flow), homing.targetSite(flow)) / Long.SIZE;
    }

    private static long partnerBit(Homing homing, int flow) {
        return 1L << Math.max(homing.sourceSite(flow), homing.targetSite(flow));
    }

    private int partnerPlace(int word, long bit) {
        return firstPartner[word] + Long.bitCount(partners[word] & (bit - 1));
    }

    private int pair(int one, int other) {
        return Math.min(one, other) * oxcs + Math.max(one, other);
    }

    /** Counts a link in (+1) or out (-1). */
    void countLink(int one, int other, int sign) {
        int pair = pair(one, other);
        long total = secondHops;
        for (int place = firstServed[pair]; place < firstServed[pair + 1]; place++) {
            int before = lacking[servedFlow[place]];
            int after = before - sign * servedShare[place];
            lacking[servedFlow[place]] = after;
            total += Math.max(0, after) - Math.max(0, before);
        }
        secondHops = total;
        effort.spend(Effort.PER_LOOP + Effort.PER_ITEM * (firstServed[pair + 1] - firstServed[pair]));
    }

    /** Returns a lower bound on {@link #extraHops} from the counted links alone, before the core is changed. */
    long secondHops() {
        return secondHops;
    }

    /** Returns the estimate, or some value above the cutoff if the estimate is. */
    long extraHops(long cutoff) {
        long total = secondHops;
        System.arraycopy(sitesAtOxc, 0, reached, 0, reached.length);
        spread();
        for (int hops = 2; hops <= oxcs; hops++) {
            spread();
            long further = unreachedVolume();
            total += HOP * further;
            if (further == 0 || total > cutoff) {
                return total;
            }
        }
        return Long.MAX_VALUE;
    }

    private void spread() {
        long[] before = reached;
        long[] after = reachedNext;
        System.arraycopy(before, 0, after, 0, after.length);
        for (int word = 0; word < words; word++) {
            for (int fibre = 0; fibre < core.fibres(); fibre += 2) {
                int one = core.from(fibre) * words + word;
                int other = core.to(fibre) * words + word;
                after[one] |= before[other];
                after[other] |= before[one];
            }
        }
        reached = after;
        reachedNext = before;
        effort.spend(2 * Effort.PER_LOOP + Effort.PER_ITEM * core.links() * words);
    }

    private long unreachedVolume() {
        long volume = 0;
        long pairs = 0;
        for (int site = 0; site < siteEnds.length / 2; site++) {
            for (int word = site / Long.SIZE; word < words; word++) {
                long near = reached[siteEnds[2 * site] + word] | reached[siteEnds[2 * site + 1] + word];
                int row = site * words + word;
                for (long far = partners[row] & ~near; far != 0; far &= far - 1) {
                    volume += partnerVolume[partnerPlace(row, Long.lowestOneBit(far))];
                    pairs++;
                }
            }
        }
        effort.spend(WORK_PER_DISTANT_PAIR * pairs + WORK_PER_WORD * partners.length);
        return volume;
    }
}
