package org.waveplan.solver.spectrum.lp;

import org.jspecify.annotations.Nullable;
import org.waveplan.search.spectrum.plan.Commodity;
import org.waveplan.search.spectrum.plan.Routing;
import org.waveplan.search.spectrum.plan.SizedRoute;

/** A variable of the path LP: how many demands of a commodity take one routing, or are left out. */
final class Column {
    private static final int[] NOTHING = {};

    final @Nullable Routing routing;
    final SizedRoute[] alone;
    final int[] sharedCliques;
    final int[] callingFailures;
    final int sharedWidth;
    /** The most by which one demand raises a row. */
    final int widest;

    final double fixedCost;
    final boolean isChange;
    double share;
    /** How many times in a row it was found without a share. */
    int idle;

    Column(Commodity commodity, @Nullable Routing routing, boolean isChange) {
        this.routing = routing;
        this.isChange = isChange;
        SizedRoute backup = routing == null ? null : routing.backup();
        if (routing != null && backup != null && commodity.shares()) {
            alone = new SizedRoute[] {routing.working()};
            sharedCliques = backup.cliques;
            callingFailures = routing.working().failures;
            sharedWidth = backup.width;
        } else {
            alone = routing == null
                    ? new SizedRoute[0]
                    : backup == null
                            ? new SizedRoute[] {routing.working()}
                            : new SizedRoute[] {routing.working(), backup};
            sharedCliques = NOTHING;
            callingFailures = NOTHING;
            sharedWidth = 0;
        }
        widest = Math.max(routing == null ? 1 : routing.working().width, backup == null ? 0 : backup.width);
        fixedCost = routing == null ? commodity.request().rate() : 0;
    }

    /** Returns how many prices make up its cost. */
    int size() {
        int size = 1 + sharedCliques.length * callingFailures.length;
        for (SizedRoute route : alone) {
            size += route.cliques.length;
        }
        return size;
    }
}
