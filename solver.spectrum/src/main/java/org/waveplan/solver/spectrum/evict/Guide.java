package org.waveplan.solver.spectrum.evict;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.waveplan.search.Workers;
import org.waveplan.search.spectrum.plan.Commodity;
import org.waveplan.search.spectrum.plan.Instance;
import org.waveplan.search.spectrum.plan.Prices;
import org.waveplan.search.spectrum.plan.Routability;
import org.waveplan.search.spectrum.plan.Routing;
import org.waveplan.search.spectrum.plan.SizedRoute;
import org.waveplan.solver.spectrum.lp.PathLp;
import org.waveplan.solver.spectrum.place.Draft;

/**
 * What the LP tells the search: the candidate routes, and what each channel costs. Costs are scaled so that the average
 * channel's is {@link #UNIT} on any instance, which lets one set of constants serve all. Immutable.
 */
public final class Guide {
    static final int UNIT = 10_000;

    /** What every slot costs beside its LP price, against the average price. */
    private static final double FLAT_SHARE = 0.15;
    /** The part of that which a shared backup pays. */
    private static final double SHARED_PART = 0.4;

    private static final int MOST_ROUTES = 16;
    private static final int FEWEST_ROUTES = 4;
    /** Beyond this many routes times nodes in all, gathering and trying them would take more time than they are worth. */
    private static final double ROUTES_WORK = 8e5;

    private final Instance instance;
    private final Prices prices;
    private final double scale;
    private final @Nullable Candidates[] candidates;
    private final double[][] sizes;

    private Guide(Instance instance, Prices prices, double scale) {
        this.prices = prices;
        this.scale = scale;
        this.instance = instance;
        candidates = new Candidates[instance.commodityCount()];
        sizes = new double[2][instance.commodityCount()];
    }

    /** Returns a guide in which the routes of the LP and of the draft are candidates, unless it is stopped first. */
    public static Optional<Guide> of(
            Instance instance,
            Routability routability,
            PathLp lp,
            Draft draft,
            Workers workers,
            BooleanSupplier stopped) {
        double flat = FLAT_SHARE * Math.max(1e-30, lp.guide().total()) / instance.cliqueCount();
        Prices prices = lp.guide().plus(flat, SHARED_PART * flat);
        List<List<Routing>> known = instance.commodities()
                .map(commodity -> known(commodity, routability, lp, draft))
                .toList();
        double paid = 0;
        double channels = 0;
        for (int index = 0; index < known.size(); index++) {
            Commodity commodity = instance.commodity(index);
            if (!known.get(index).isEmpty()) {
                paid += commodity.count()
                        * prices.of(commodity, known.get(index).get(0));
                channels += commodity.count() * (commodity.isProtected() ? 2 : 1);
            }
        }
        double scale = UNIT * channels / paid;
        int most = (int) Math.max(
                FEWEST_ROUTES,
                Math.min(
                        MOST_ROUTES,
                        ROUTES_WORK / known.size() / instance.graph().nodes()));
        Guide guide = new Guide(instance, prices, scale);
        workers.each(worker -> {
            CandidateFinder finder = new CandidateFinder(instance, prices, scale, most);
            for (int index = worker; index < known.size() && !stopped.getAsBoolean(); index += workers.count()) {
                if (!known.get(index).isEmpty()) {
                    guide.add(instance.commodity(index), finder.find(instance.commodity(index), known.get(index)));
                }
            }
        });
        return stopped.getAsBoolean() ? Optional.empty() : Optional.of(guide);
    }

    private static List<Routing> known(Commodity commodity, Routability routability, PathLp lp, Draft draft) {
        List<@Nullable Routing> known = new ArrayList<>(lp.inUse(commodity));
        known.add(routability.of(commodity));
        for (int member = 0; member < commodity.count(); member++) {
            known.add(draft.routing(commodity.demand(member)));
        }
        return known.stream().filter(Objects::nonNull).distinct().toList();
    }

    private void add(Commodity commodity, Candidates found) {
        candidates[commodity.index()] = found;
        SizedRoute working = found.route(0, 0);
        sizes[0][commodity.index()] = scale * prices.alone(working);
        if (commodity.isProtected()) {
            SizedRoute backup = found.route(1, found.partner(0, 0));
            sizes[1][commodity.index()] =
                    scale * (commodity.shares() ? prices.shared(backup, working) : prices.alone(backup));
        }
    }

    Instance instance() {
        return instance;
    }

    /** Returns what one slot of a resource costs. */
    double slotCost(int resource) {
        return scale * prices.full(resource);
    }

    /** Says whether a demand has any route. */
    boolean isRoutable(int demand) {
        return candidates[instance.commodityOf(demand).index()] != null;
    }

    Candidates candidates(int demand) {
        return Objects.requireNonNull(candidates[instance.commodityOf(demand).index()]);
    }

    /** Returns what a channel costs on its demand's cheapest routing. */
    double size(int channel) {
        return sizes[channel % 2][instance.commodityOf(channel / 2).index()];
    }
}
