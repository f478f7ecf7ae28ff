package org.waveplan.solver.mplambdas.lighting;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.waveplan.model.Demand;
import org.waveplan.model.Lightpath;
import org.waveplan.model.NodePath;
import org.waveplan.model.backbone.Backbone;
import org.waveplan.search.backbone.Homing;
import org.waveplan.search.graph.Digraph;
import org.waveplan.solver.mplambdas.core.Core;

/** Lights a roomy core in one pass: each lightpath takes the first free route that it finds, with at most one extra hop. */
public final class GreedyLighting {
    /** More wavelengths than this are left unused, which keeps the tables small. */
    private static final int MOST_WAVELENGTHS = 4096;

    /** The fibres that one lightpath may try, since a large core has very many routes. */
    private static final int MOST_TRIES = 2000;

    private final Homing homing;
    private final Digraph fibres;
    private final int[][] hopsTo;
    private final int wavelengths;

    /** By word and fibre: the core's fibres, then those from each router to its homes, then those back. */
    private final long[][] taken;

    private final int[] trail;
    private int triesLeft;
    private int rotation;

    private GreedyLighting(Homing homing, Core core) {
        this.homing = homing;
        fibres = core.toDigraph();
        hopsTo = IntStream.range(0, core.oxcs()).mapToObj(fibres::hopsFrom).toArray(int[][]::new);
        wavelengths = Math.min(MOST_WAVELENGTHS, homing.problem().wavelengths());
        taken = new long[(wavelengths + Long.SIZE - 1) / Long.SIZE]
                [core.fibres() + 2 * 2 * homing.homes().size()];
        trail = new int[core.oxcs() + 1];
    }

    /** Returns the design, or nothing if some lightpath finds no room or the run is stopped. */
    public static Optional<Backbone> light(Homing homing, Core core, BooleanSupplier stopped) {
        GreedyLighting lighting = new GreedyLighting(homing, core);
        int[] turns = homing.problem().turns();
        List<Lightpath> lightpaths = new ArrayList<>();
        for (int demand = 0; demand < homing.problem().demands().size(); demand++) {
            Lightpath lightpath =
                    stopped.getAsBoolean() ? null : lighting.place(demand, turns[2 * demand], turns[2 * demand + 1]);
            if (lightpath == null) {
                return Optional.empty();
            }
            lightpaths.add(lightpath);
        }
        return Optional.of(homing.design(core.pairs(), lightpaths));
    }

    /** The homes of the turns suit either rule of access, and spread the lightpaths evenly. */
    private @Nullable Lightpath place(int index, int sourceTurn, int targetTurn) {
        Demand demand = homing.problem().demands().get(index);
        int entry = homing.homes().get(demand.source()).end(sourceTurn);
        int exit = homing.homes().get(demand.target()).end(targetTurn);
        int up = fibres.arcs() + 2 * demand.source() + sourceTurn;
        int down = fibres.arcs() + 2 * (homing.homes().size() + demand.target()) + targetTurn;
        rotation = index;
        for (int hops = hopsTo[exit][entry]; hops <= hopsTo[exit][entry] + 1; hops++) {
            for (int word = 0; word < taken.length; word++) {
                long exist = -1L >>> Math.max(0, (word + 1) * Long.SIZE - wavelengths);
                triesLeft = MOST_TRIES;
                long free = walk(taken[word], entry, exit, hops, exist & ~taken[word][up] & ~taken[word][down]);
                if (free != 0) {
                    long bit = Long.lowestOneBit(free);
                    taken[word][up] |= bit;
                    taken[word][down] |= bit;
                    int[] oxcs = new int[hops + 1];
                    oxcs[0] = entry;
                    for (int hop = 1; hop <= hops; hop++) {
                        taken[word][trail[hops - hop]] |= bit;
                        oxcs[hop] = fibres.head(trail[hops - hop]);
                    }
                    return new Lightpath(NodePath.of(oxcs), word * Long.SIZE + Long.numberOfTrailingZeros(bit));
                }
            }
        }
        return null;
    }

    /**
     * Returns the wavelengths that are free along some route of exactly so many hops, whose fibres it leaves in the trail,
     * last first. A route with a loop would be two hops longer than the shortest, so there is none.
     */
    private long walk(long[] busy, int oxc, int exit, int hops, long free) {
        if (hops == 0 || free == 0) {
            return free;
        }
        int degree = fibres.end(oxc) - fibres.begin(oxc);
        for (int tried = 0; tried < degree && triesLeft-- > 0; tried++) {
            int fibre = fibres.arcIn(fibres.begin(oxc) + (rotation + tried) % degree);
            if (hopsTo[exit][fibres.head(fibre)] < hops) {
                long rest = walk(busy, fibres.head(fibre), exit, hops - 1, free & ~busy[fibre]);
                if (rest != 0) {
                    trail[hops - 1] = fibre;
                    return rest;
                }
            }
        }
        return 0;
    }
}
