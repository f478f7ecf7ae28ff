package org.waveplan.solver.groom.anneal;

import org.waveplan.solver.groom.flow.Instance;
import org.waveplan.solver.groom.flow.Mesh;

/** Which nodes each node reaches within two hops, on bit sets: a quick guess at what a move does to the traffic. */
final class Coverage {
    /** One chain of two lightpaths has room for no more of a demand than about this. */
    private static final double MOST_WEIGHT = 0.5;

    private final Mesh mesh;
    private final int size;
    private final int words;
    private final Side fromSources;
    private final Side fromTargets;
    private long meshVersion = 1;
    private long guess;

    Coverage(Mesh mesh, double[] peaks) {
        Instance instance = mesh.instance;
        this.mesh = mesh;
        size = instance.size;
        words = (size + Long.SIZE - 1) / Long.SIZE;
        fromSources = new Side();
        fromTargets = instance.duplex ? fromSources : new Side();
        for (int arc = 0; arc < instance.arcs; arc++) {
            double weight = Math.min(MOST_WEIGHT, peaks[instance.linkOf(arc)]);
            fromSources.weights[arc] = weight;
            fromTargets.weights[instance.arcOf(arc, 1)] = weight;
        }
        for (int index = 0; index < mesh.links(); index++) {
            flip(instance.tail(mesh.link(index)), instance.head(mesh.link(index)));
        }
    }

    /** Takes note of a move that the mesh has made. */
    void made(Move move) {
        for (int change = 0; change < move.changes(); change++) {
            if (mesh.count(move.link(change)) == Math.max(0, move.step(change))) {
                flip(move.tail(change), move.head(change));
            }
        }
        meshVersion++;
    }

    /** Returns the traffic that a move would bring within two hops, less what it would put beyond. */
    double gain(Move move) {
        guess++;
        for (int change = 0; change < move.changes(); change++) {
            fromSources.refresh(move.tail(change));
            fromTargets.refresh(move.head(change));
        }
        flipAll(move);
        double gain = 0;
        for (int change = 0; change < move.changes(); change++) {
            gain += fromSources.gain(move.tail(change)) + fromTargets.gain(move.head(change));
        }
        flipAll(move);
        return gain;
    }

    private void flipAll(Move move) {
        for (int change = 0; change < move.changes(); change++) {
            if (mesh.count(move.link(change)) == Math.max(0, -move.step(change))) {
                flip(move.tail(change), move.head(change));
            }
        }
    }

    private void flip(int from, int to) {
        fromSources.neighbours[from * words + to / Long.SIZE] ^= 1L << to;
        fromTargets.neighbours[to * words + from / Long.SIZE] ^= 1L << from;
    }

    /** The mesh as seen from one end of the demands. */
    private final class Side {
        final long[] neighbours = new long[size * words];
        final double[] weights = new double[size * size];
        private final long[] covered = new long[size * words];
        private final long[] coveredIn = new long[size];
        private final long[] countedIn = new long[size];

        void refresh(int node) {
            if (coveredIn[node] != meshVersion) {
                coveredIn[node] = meshVersion;
                for (int word = 0; word < words; word++) {
                    covered[node * words + word] = cover(node, word);
                }
            }
        }

        double gain(int node) {
            double gain = 0;
            for (int word = 0; countedIn[node] != guess && word < words; word++) {
                long now = cover(node, word);
                long before = covered[node * words + word];
                gain += weight(node, word, now & ~before) - weight(node, word, before & ~now);
            }
            countedIn[node] = guess;
            return gain;
        }

        private long cover(int node, int word) {
            long cover = neighbours[node * words + word];
            for (int part = 0; part < words; part++) {
                for (long bits = neighbours[node * words + part]; bits != 0; bits &= bits - 1) {
                    cover |= neighbours[(part * Long.SIZE + Long.numberOfTrailingZeros(bits)) * words + word];
                }
            }
            return cover;
        }

        private double weight(int node, int word, long others) {
            double weight = 0;
            for (long bits = others; bits != 0; bits &= bits - 1) {
                weight += weights[node * size + word * Long.SIZE + Long.numberOfTrailingZeros(bits)];
            }
            return weight;
        }
    }
}
