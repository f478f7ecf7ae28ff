package org.waveplan.search.topology;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.waveplan.model.topology.Topology;

/** Links on the way to a topology: no loop, no parallel link, and no node above its degree. For one thread. */
public final class PartialTopology {
    private final int size;
    private final int degree;
    private final int[] heads;
    private final int[] linksOut;
    private final int[] linksIn;

    /** Begins without links. The degree must be from 1 to {@code size - 1}. */
    public PartialTopology(int size, int degree) {
        this.size = size;
        this.degree = degree;
        this.heads = new int[size * degree];
        this.linksOut = new int[size];
        this.linksIn = new int[size];
        Arrays.fill(heads, -1);
    }

    /** Returns a random topology, which may be disconnected. Any topology can be drawn. */
    public static Topology random(int size, int degree, SplittableRandom random) {
        return new PartialTopology(size, degree).complete(random);
    }

    /** Adds a link if the rules allow it, and says whether they do. */
    public boolean add(int from, int to) {
        if (linksOut[from] == degree || linksIn[to] == degree || !isAbsent(from, to)) {
            return false;
        }
        heads[from * degree + linksOut[from]++] = to;
        linksIn[to]++;
        return true;
    }

    /** Links the free transmitters to the free receivers at random. A link moves only at a dead end. */
    public Topology complete(SplittableRandom random) {
        int[] transmitters = freeEnds(linksOut);
        int[] receivers = freeEnds(linksIn);
        for (int free = transmitters.length; free > 0; free--) {
            int transmitter = random.nextInt(free);
            int from = transmitters[transmitter];
            int receiver = random.nextInt(free);
            int refused = 0;
            while (refused < free && !add(from, receivers[receiver])) {
                receiver = (receiver + 1) % free;
                refused++;
            }
            if (refused == free) {
                splice(from, receivers[receiver], random);
            }
            transmitters[transmitter] = transmitters[free - 1];
            receivers[receiver] = receivers[free - 1];
        }
        return Topology.of(degree, heads);
    }

    /**
     * Replaces some link x → y by from → y and x → to. There always is one: a node y that {@code from} lacks has all its
     * links in, and more of them than there are nodes which cannot link to {@code to}.
     */
    private void splice(int from, int to, SplittableRandom random) {
        int link = random.nextInt(heads.length);
        while (heads[link] < 0 || !isAbsent(from, heads[link]) || !isAbsent(link / degree, to)) {
            link = (link + 1) % heads.length;
        }
        heads[from * degree + linksOut[from]++] = heads[link];
        heads[link] = to;
        linksIn[to]++;
    }

    private boolean isAbsent(int from, int to) {
        for (int link = from * degree; link < from * degree + linksOut[from]; link++) {
            if (heads[link] == to) {
                return false;
            }
        }
        return from != to;
    }

    private int[] freeEnds(int[] used) {
        int[] nodes = new int[heads.length];
        int count = 0;
        for (int node = 0; node < size; node++) {
            Arrays.fill(nodes, count, count + degree - used[node], node);
            count += degree - used[node];
        }
        return Arrays.copyOf(nodes, count);
    }
}
