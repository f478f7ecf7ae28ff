package org.waveplan.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.waveplan.model.Link;
import org.waveplan.model.Network;
import org.waveplan.model.Nodes;
import org.waveplan.model.Traffic;

/** Small seeded instances. */
public final class Instances {
    private Instances() {}

    /** Returns whole volumes from 0 to 20 between all pairs. */
    public static Traffic randomTraffic(int size, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] volumes = new double[size * size];
        for (int cell = 0; cell < volumes.length; cell++) {
            volumes[cell] = cell / size == cell % size ? 0 : random.nextInt(21);
        }
        return new Traffic(Nodes.numbered(size), volumes);
    }

    /** Returns a ring of three or more nodes with up to {@code chords} more edges, each edge one fibre each way. */
    public static Network ringWithChords(int size, int chords, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Link> links = new ArrayList<>();
        for (int edge = 0; edge < size + chords; edge++) {
            Link link = edge < size
                    ? new Link(edge, (edge + 1) % size)
                    : new Link(random.nextInt(size), random.nextInt(size));
            if (link.from() != link.to() && !links.contains(link)) {
                links.add(link);
                links.add(link.reversed());
            }
        }
        return new Network(Nodes.numbered(size), links);
    }
}
