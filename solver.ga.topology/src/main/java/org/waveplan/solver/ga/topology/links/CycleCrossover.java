package org.waveplan.solver.ga.topology.links;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import org.waveplan.model.topology.Topology;

/**
 * The paper's crossover. It finds a closed path whose corners are in turn a link of only one parent and a link of only
 * the other, and the parents trade those links. Every degree is kept. It takes O(NP log P) time for each corner.
 */
final class CycleCrossover {
    private CycleCrossover() {}

    /** Returns two children, the first nearer to the mother. Equal parents are their own children. */
    static List<Topology> mate(Topology mother, Topology father, SplittableRandom random) {
        int[] mothersOwn = linksNotIn(mother, father);
        if (mothersOwn.length == 0) {
            return List.of(mother, father);
        }
        int[] fathersOwn = linksNotIn(father, mother);
        // From a node, follow a link of the father forwards and then one of the mother backwards, until a node repeats.
        int[] forwards = new int[mother.size()];
        int[] backwards = new int[mother.size()];
        Arrays.fill(forwards, -1);
        int node = mother.tail(mothersOwn[random.nextInt(mothersOwn.length)]);
        while (forwards[node] < 0) {
            int tail = node;
            forwards[tail] = draw(fathersOwn, link -> father.tail(link) == tail, random);
            backwards[tail] = draw(mothersOwn, link -> mother.head(link) == father.head(forwards[tail]), random);
            node = mother.tail(backwards[tail]);
        }
        int[] daughter = mother.heads();
        int[] son = father.heads();
        int first = node;
        do {
            int mothersLink = backwards[node];
            node = mother.tail(mothersLink);
            daughter[mothersLink] = father.head(forwards[node]);
            son[forwards[node]] = mother.head(mothersLink);
        } while (node != first);
        return List.of(Topology.of(mother.degree(), daughter), Topology.of(father.degree(), son));
    }

    private static int[] linksNotIn(Topology one, Topology other) {
        int[] links = new int[one.linkCount()];
        int count = 0;
        for (int link = 0; link < links.length; link++) {
            if (other.link(one.tail(link), one.head(link)) < 0) {
                links[count++] = link;
            }
        }
        return Arrays.copyOf(links, count);
    }

    private static int draw(int[] links, IntPredicate suits, SplittableRandom random) {
        int drawn = -1;
        int suitable = 0;
        for (int link : links) {
            if (suits.test(link) && random.nextInt(++suitable) == 0) {
                drawn = link;
            }
        }
        return drawn;
    }
}
