package org.waveplan.solver.spectrum.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.waveplan.api.lp.LinearProgram;
import org.waveplan.api.lp.LinearSolution;
import org.waveplan.search.spectrum.plan.Commodity;
import org.waveplan.search.spectrum.plan.FreeSlots;
import org.waveplan.search.spectrum.plan.Instance;
import org.waveplan.search.spectrum.plan.Routing;
import org.waveplan.search.spectrum.plan.SizedRoute;
import org.waveplan.solver.spectrum.place.Draft;

/**
 * The mixed-integer model of Christodoulopoulos, Tomkos and Varvarigos ("Elastic Bandwidth Allocation in Flexible
 * OFDM-Based Optical Networks"), over all routings and with backups: each demand chooses a routing, each channel a first
 * slot, and of two channels that clash one lies below the other.
 */
public final class OrderingModel {
    private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

    /** A channel's variables: its first slot and width, and whether it uses each resource that it can. */
    private record Variables(int channel, int first, int width, Map<Integer, Integer> uses) {}

    private final Instance instance;
    private final AllRoutings all;
    private final int band;
    private final LinearProgram program = new LinearProgram();
    private final int top;
    private final int[] firstChoices;
    private final List<Variables> channels = new ArrayList<>();
    /** By demand, whether each failure cuts its working route, if its backup is shared. */
    private final List<Map<Integer, Integer>> cutBy = new ArrayList<>();

    /** Builds the model for plans below the slot {@code band}. */
    public OrderingModel(Instance instance, AllRoutings all, int band) {
        this.instance = instance;
        this.all = all;
        this.band = band;
        top = program.addIntegerVariable(0, band, instance.mayBlock() ? 0 : 1);
        firstChoices = new int[instance.demandCount()];
        int[] loads = new int[instance.resourceCount()];
        Arrays.setAll(loads, resource -> row(-NO_LIMIT, 0, top, -1));
        for (int demand = 0; demand < firstChoices.length; demand++) {
            addDemand(demand, loads);
        }
        for (int one = 0; one < channels.size(); one++) {
            avoidOccupied(channels.get(one));
            for (int other = 0; other < one; other++) {
                separate(channels.get(one), channels.get(other));
            }
        }
        if (instance.live().areLimited()) {
            limitChanges();
        }
    }

    public LinearProgram program() {
        return program;
    }

    private void addDemand(int demand, int[] loads) {
        Commodity commodity = instance.commodityOf(demand);
        int chosen = program.addConstraint(1, 1);
        firstChoices[demand] = program.variables().size();
        for (int option = 0; option < routings(demand).size(); option++) {
            program.addTerm(chosen, binary(), 1);
        }
        if (instance.mayBlock()) {
            program.addTerm(
                    chosen, program.addIntegerVariable(0, 1, commodity.request().rate()), 1);
        }
        addChannel(2 * demand, loads);
        if (commodity.isProtected()) {
            addChannel(2 * demand + 1, commodity.shares() ? null : loads);
        }
        cutBy.add(commodity.shares() ? indicators(2 * demand, route -> route.failures) : Map.of());
    }

    private void addChannel(int channel, int @Nullable [] loads) {
        int first = program.addIntegerVariable(0, band, 0);
        int width = program.addVariable(0, band, 0);
        int widthRow = row(0, 0, width, -1);
        row(-NO_LIMIT, 0, first, 1, width, 1, top, -1);
        for (int option = 0; option < routings(channel / 2).size(); option++) {
            SizedRoute route = route(channel, option);
            program.addTerm(widthRow, firstChoices[channel / 2] + option, route.width);
            for (int hop = 0; loads != null && hop < route.resources.length; hop++) {
                program.addTerm(loads[route.resources[hop]], firstChoices[channel / 2] + option, route.width);
            }
        }
        channels.add(new Variables(channel, first, width, indicators(channel, route -> route.resources)));
    }

    /** Returns a variable for each item of any of a channel's routes, which is 1 if the chosen route has it. */
    private Map<Integer, Integer> indicators(int channel, Function<SizedRoute, int[]> items) {
        Map<Integer, Integer> variables = new TreeMap<>();
        Map<Integer, Integer> rows = new TreeMap<>();
        for (int option = 0; option < routings(channel / 2).size(); option++) {
            for (int item : items.apply(route(channel, option))) {
                int variable = variables.computeIfAbsent(item, unused -> program.addVariable(0, 1, 0));
                int row = rows.computeIfAbsent(item, unused -> row(0, 0, variable, -1));
                program.addTerm(row, firstChoices[channel / 2] + option, 1);
            }
        }
        return variables;
    }

    private void separate(Variables one, Variables other) {
        if (one.channel() / 2 == other.channel() / 2
                || one.uses().keySet().stream().noneMatch(other.uses()::containsKey)) {
            return;
        }
        int below = binary();
        int above = binary();
        row(-NO_LIMIT, band, one.first(), 1, one.width(), 1, other.first(), -1, below, band);
        row(-NO_LIMIT, band, other.first(), 1, other.width(), 1, one.first(), -1, above, band);
        int meet = both(one.uses(), other.uses());
        if (shares(one) && shares(other)) {
            int calledTogether = both(cutBy.get(one.channel() / 2), cutBy.get(other.channel() / 2));
            row(-1, NO_LIMIT, below, 1, above, 1, meet, -1, calledTogether, -1);
        } else {
            row(0, NO_LIMIT, below, 1, above, 1, meet, -1);
        }
    }

    /** Returns a variable that is 1 if both have some item. */
    private int both(Map<Integer, Integer> one, Map<Integer, Integer> other) {
        int both = program.addVariable(0, 1, 0);
        one.forEach((item, variable) -> {
            Integer twin = other.get(item);
            if (twin != null) {
                row(-NO_LIMIT, 1, variable, 1, twin, 1, both, -1);
            }
        });
        return both;
    }

    private void avoidOccupied(Variables channel) {
        FreeSlots free = instance.freeSlots();
        channel.uses().forEach((resource, uses) -> {
            for (int from = free.nextOccupied(resource, 0); from < band; ) {
                int to = free.nextFree(resource, from);
                int below = binary();
                row(-NO_LIMIT, from + band, channel.first(), 1, channel.width(), 1, below, band);
                row(0, NO_LIMIT, channel.first(), 1, uses, -to, below, to);
                from = free.nextOccupied(resource, to);
            }
        });
    }

    private void limitChanges() {
        List<Integer> stays = new ArrayList<>();
        for (Variables channel : channels) {
            SizedRoute live = instance.live().route(channel.channel());
            if (live != null) {
                int stay = binary();
                int first = instance.live().first(channel.channel());
                row(-NO_LIMIT, first + band, channel.first(), 1, stay, band);
                row(0, NO_LIMIT, channel.first(), 1, stay, -first);
                int sameRoute = row(0, NO_LIMIT, stay, -1);
                for (int option = 0; option < routings(channel.channel() / 2).size(); option++) {
                    if (route(channel.channel(), option).equals(live)) {
                        program.addTerm(sameRoute, firstChoices[channel.channel() / 2] + option, 1);
                    }
                }
                stays.add(stay);
            }
        }
        int kept = program.addConstraint((double) stays.size() - instance.live().freeChanges(), NO_LIMIT);
        stays.forEach(stay -> program.addTerm(kept, stay, 1));
    }

    /** Reads the plan from a solution that has values. */
    public Draft draft(LinearSolution solution) {
        SizedRoute[] routes = new SizedRoute[2 * instance.demandCount()];
        int[] firsts = new int[routes.length];
        for (Variables variables : channels) {
            int channel = variables.channel();
            firsts[channel] = (int) Math.round(solution.value(variables.first()));
            for (int option = 0; option < routings(channel / 2).size(); option++) {
                if (solution.value(firstChoices[channel / 2] + option) > 0.5) {
                    routes[channel] = route(channel, option);
                }
            }
        }
        return new Draft(instance, routes, firsts);
    }

    private boolean shares(Variables variables) {
        return variables.channel() % 2 == 1
                && instance.commodityOf(variables.channel() / 2).shares();
    }

    private List<Routing> routings(int demand) {
        return all.of(instance.commodityOf(demand));
    }

    private SizedRoute route(int channel, int option) {
        Routing routing = routings(channel / 2).get(option);
        return channel % 2 == 0 ? routing.working() : Objects.requireNonNull(routing.backup());
    }

    private int binary() {
        return program.addIntegerVariable(0, 1, 0);
    }

    /** Adds a constraint on pairs of a variable and its coefficient. */
    private int row(double lower, double upper, int... terms) {
        int row = program.addConstraint(lower, upper);
        for (int place = 0; place < terms.length; place += 2) {
            program.addTerm(row, terms[place], terms[place + 1]);
        }
        return row;
    }
}
