package org.waveplan.solver.mplambdas.lighting;

import java.util.Arrays;
import java.util.List;
import org.waveplan.model.Demand;
import org.waveplan.model.backbone.OxcPair;
import org.waveplan.search.backbone.Homing;
import org.waveplan.solver.mplambdas.core.Core;
import org.waveplan.solver.mplambdas.lighting.RouteTable.Route;

/**
 * Which lightpath holds each wavelength of each fibre, access fibres included. Questions are about the fibres last
 * {@linkplain #select selected}, and are answered for 64 wavelengths at a time.
 */
final class Occupancy {
    static final int FREE = -1;

    /** Each router has a fibre to each of its homes, and then one from each. */
    private static final int ACCESS_FIBRES = 4;

    private final List<Demand> demands;
    private final List<OxcPair> homes;
    private final int coreFibres;
    private final int wavelengths;
    private final int words;
    private final long[] busy;
    private final int[] holders;
    private final int[] selected;
    private int selectedCount;
    private long clashingTwice;

    Occupancy(Homing homing, Core core, int wavelengths) {
        this.demands = homing.problem().demands();
        this.homes = homing.homes();
        this.coreFibres = core.fibres();
        this.wavelengths = wavelengths;
        this.words = (wavelengths + Long.SIZE - 1) / Long.SIZE;
        int fibres = coreFibres + ACCESS_FIBRES * homes.size();
        this.busy = new long[fibres * words];
        this.holders = new int[Math.multiplyExact(fibres, wavelengths)];
        Arrays.fill(holders, FREE);
        this.selected = new int[core.oxcs() + 2];
    }

    int wavelengths() {
        return wavelengths;
    }

    int words() {
        return words;
    }

    /** Selects the fibres that a demand takes on a route, and returns their number. */
    int select(int demand, Route route) {
        int source = demands.get(demand).source();
        int target = demands.get(demand).target();
        selected[0] = coreFibres + ACCESS_FIBRES * source + (homes.get(source).first() == route.entry ? 0 : 1);
        selectedCount = 1;
        for (int fibre : route.fibres) {
            selected[selectedCount++] = fibre;
        }
        selected[selectedCount++] =
                coreFibres + ACCESS_FIBRES * target + (homes.get(target).first() == route.exit ? 2 : 3);
        return selectedCount;
    }

    /** Returns the wavelengths of a word that are free all along, and prepares {@link #clashingAtMostOnce}. */
    long free(int word) {
        long unused = word == words - 1 && wavelengths % Long.SIZE != 0 ? -1L << wavelengths : 0;
        long once = unused;
        long twice = unused;
        for (int place = 0; place < selectedCount; place++) {
            long taken = busy[selected[place] * words + word];
            twice |= once & taken;
            once |= taken;
        }
        clashingTwice = twice;
        return ~once;
    }

    /** Returns the wavelengths of the word last asked about that are taken on one fibre at most. */
    long clashingAtMostOnce() {
        return ~clashingTwice;
    }

    /** Returns the demand that holds a wavelength on the selected fibre at this place, or {@link #FREE}. */
    int holder(int place, int wavelength) {
        return holders[selected[place] * wavelengths + wavelength];
    }

    /** Gives a wavelength of all selected fibres to a demand, or to {@link #FREE}. */
    void hold(int wavelength, int demand) {
        long bit = 1L << wavelength;
        for (int place = 0; place < selectedCount; place++) {
            holders[selected[place] * wavelengths + wavelength] = demand;
            int word = selected[place] * words + wavelength / Long.SIZE;
            busy[word] = demand == FREE ? busy[word] & ~bit : busy[word] | bit;
        }
    }
}
