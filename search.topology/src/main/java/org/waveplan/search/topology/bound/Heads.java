package org.waveplan.search.topology.bound;

import java.util.Arrays;

/** Indexes on links that are given as an array of heads. */
final class Heads {
    private Heads() {}

    /** Puts the links into node {@code v} at {@code linksIn[v * degree]} and after; {@code counts} is scratch. */
    static void listLinksIn(int[] heads, int degree, int[] linksIn, int[] counts) {
        Arrays.fill(counts, 0);
        for (int link = 0; link < heads.length; link++) {
            linksIn[heads[link] * degree + counts[heads[link]]++] = link;
        }
    }

    /** Returns the node that each link leaves, which saves hot loops a division. */
    static int[] tails(int size, int degree) {
        int[] tails = new int[size * degree];
        Arrays.setAll(tails, link -> link / degree);
        return tails;
    }
}
