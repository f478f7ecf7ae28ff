package org.waveplan.solver.mplambdas.core;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.waveplan.model.backbone.OxcPair;
import org.waveplan.search.graph.Digraph;

/**
 * The OXCs and the links between them, as a graph that is cheap to change. Link l is the two fibres 2l and 2l + 1, one
 * each way. For one thread at a time.
 */
public final class Core {
    /** Two groups of OXCs with no link between them, which with at most one other OXC make up the core. */
    public record Split(List<Integer> near, List<Integer> far) {}

    private static final int NONE = -1;

    private final int[][] neighbours;
    private final int[] degree;
    private final boolean[] linked;
    private int[] ends = new int[16];
    private int links;

    private final int[] visitOrder;
    private int visited;
    private int cutOxc;
    private int firstCutOff;

    public Core(int oxcs) {
        neighbours = new int[oxcs][4];
        degree = new int[oxcs];
        linked = new boolean[oxcs * oxcs];
        visitOrder = new int[oxcs];
    }

    public static Core of(int oxcs, List<OxcPair> links) {
        Core core = new Core(oxcs);
        links.forEach(link -> core.add(link.first(), link.second()));
        return core;
    }

    /** Returns a copy whose links have the same numbers. */
    public Core copy() {
        Core copy = new Core(oxcs());
        copy.copyFrom(this);
        return copy;
    }

    /** Takes over the links of a core of the same size, with their numbers. */
    public void copyFrom(Core other) {
        while (links > 0) {
            remove(links - 1);
        }
        for (int fibre = 0; fibre < other.fibres(); fibre += 2) {
            add(other.from(fibre), other.to(fibre));
        }
    }

    public int oxcs() {
        return degree.length;
    }

    public int links() {
        return links;
    }

    public int fibres() {
        return 2 * links;
    }

    public int from(int fibre) {
        return ends[fibre];
    }

    public int to(int fibre) {
        return ends[fibre ^ 1];
    }

    public int degree(int oxc) {
        return degree[oxc];
    }

    /** Says whether a new link may join the two: they differ and are not linked yet. */
    public boolean canLink(int one, int other) {
        return one != other && !linked[one * oxcs() + other];
    }

    /** Returns the links in ascending order. */
    public List<OxcPair> pairs() {
        return IntStream.range(0, links)
                .mapToObj(link -> new OxcPair(from(2 * link), to(2 * link)).sorted())
                .sorted(Comparator.comparingInt(OxcPair::first).thenComparingInt(OxcPair::second))
                .toList();
    }

    /** Returns the fibres as they are now, with their numbers. */
    public Digraph toDigraph() {
        return Digraph.of(
                oxcs(),
                Arrays.copyOf(ends, fibres()),
                IntStream.range(0, fibres()).map(this::to).toArray());
    }

    public void add(int one, int other) {
        if (fibres() == ends.length) {
            ends = Arrays.copyOf(ends, 2 * ends.length);
        }
        plug(links++, one, other);
    }

    /** Removes a link, and gives its number to the last one. */
    public void remove(int link) {
        unplug(link);
        links--;
        ends[2 * link] = ends[2 * links];
        ends[2 * link + 1] = ends[2 * links + 1];
    }

    /** Gives a link new ends. */
    public void move(int link, int one, int other) {
        unplug(link);
        plug(link, one, other);
    }

    /** Lets two links trade numbers. */
    public void exchange(int link, int other) {
        for (int end = 0; end < 2; end++) {
            int oxc = ends[2 * link + end];
            ends[2 * link + end] = ends[2 * other + end];
            ends[2 * other + end] = oxc;
        }
    }

    private void plug(int link, int one, int other) {
        ends[2 * link] = one;
        ends[2 * link + 1] = other;
        join(one, other);
        join(other, one);
    }

    private void unplug(int link) {
        part(ends[2 * link], ends[2 * link + 1]);
        part(ends[2 * link + 1], ends[2 * link]);
    }

    private void join(int oxc, int neighbour) {
        if (degree[oxc] == neighbours[oxc].length) {
            neighbours[oxc] = Arrays.copyOf(neighbours[oxc], 2 * degree[oxc]);
        }
        neighbours[oxc][degree[oxc]++] = neighbour;
        linked[oxc * oxcs() + neighbour] = true;
    }

    private void part(int oxc, int neighbour) {
        int[] list = neighbours[oxc];
        int place = 0;
        while (list[place] != neighbour) {
            place++;
        }
        list[place] = list[--degree[oxc]];
        linked[oxc * oxcs() + neighbour] = false;
    }

    /** Says whether three or more OXCs stay connected whichever one fails: one depth-first search, O(links). */
    public boolean isTwoConnected() {
        Arrays.fill(visitOrder, 0);
        visitOrder[0] = 1;
        visited = 1;
        if (degree[0] == 0) {
            cutOxc = NONE;
            firstCutOff = 1;
            return false;
        }
        // The search goes down one link of OXC 0 only, so whatever it misses hangs on that OXC alone.
        cutOxc = 0;
        firstCutOff = 2;
        return earliestReached(neighbours[0][0]) != NONE && visited == oxcs();
    }

    /** Returns where the core falls apart, or empty if it is 2-connected. */
    public Optional<Split> split() {
        if (isTwoConnected()) {
            return Optional.empty();
        }
        List<Integer> others =
                IntStream.range(0, oxcs()).filter(oxc -> oxc != cutOxc).boxed().toList();
        return Optional.of(new Split(
                others.stream().filter(oxc -> visitOrder[oxc] >= firstCutOff).toList(),
                others.stream().filter(oxc -> visitOrder[oxc] < firstCutOff).toList()));
    }

    /** Returns the earliest visit that a link from this OXC's subtree reaches, or NONE once a cut OXC is found. */
    private int earliestReached(int oxc) {
        int own = ++visited;
        visitOrder[oxc] = own;
        int earliest = own;
        for (int place = 0; place < degree[oxc]; place++) {
            int neighbour = neighbours[oxc][place];
            int reached = visitOrder[neighbour];
            if (reached == 0) {
                reached = earliestReached(neighbour);
                if (reached >= own) {
                    cutOxc = oxc;
                    firstCutOff = visitOrder[neighbour];
                }
                if (reached >= own || reached == NONE) {
                    return NONE;
                }
            }
            earliest = Math.min(earliest, reached);
        }
        return earliest;
    }
}
