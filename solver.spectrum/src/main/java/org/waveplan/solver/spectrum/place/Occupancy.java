package org.waveplan.solver.spectrum.place;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.waveplan.search.spectrum.plan.FreeSlots;
import org.waveplan.search.spectrum.plan.Instance;
import org.waveplan.search.spectrum.plan.SizedRoute;

/**
 * Which channels lie on each resource, and what it costs to put another among them. Each channel has a weight, which is
 * the cost of evicting it. Occupied blocks count as channels that are too heavy to evict. For one thread.
 *
 * <p>Wherever a method takes {@code covered}, that is the working route which a shared backup protects, and null for a
 * channel that has its slots alone.
 */
public final class Occupancy {
    /** The weight of what must stay. Millions of them still add up in a {@code long}. */
    public static final long IMMOVABLE = 1L << 40;

    /** No channel, or no slot. */
    public static final int NONE = -1;

    /** In {@link #steps}, what happens below slot 0 is collected in the places before it. */
    private static final int OFFSET = 2;

    private final Instance instance;
    private final int[][] onResource;
    private final int[] sizes;
    private final int[] highestEnds;
    private final @Nullable SizedRoute[] routes;
    private final int[] firsts;
    private final int[] ends;
    private final long[] weights;
    private final Sharing sharing;
    private final long[] seen;
    private final int[] found;
    private final long[] noRewards;
    /** By first slot, how much the cost differs from that of the slot before. */
    private long[] steps = new long[OFFSET];

    private long visit;
    private int ceiling;
    private long leastCost;

    public Occupancy(Instance instance) {
        this.instance = instance;
        routes = new SizedRoute[2 * instance.demandCount()];
        int capacity = routes.length + instance.problem().occupied().size();
        onResource = new int[instance.resourceCount()][8];
        sizes = new int[instance.resourceCount()];
        highestEnds = new int[sizes.length];
        firsts = new int[capacity];
        ends = new int[capacity];
        weights = new long[capacity];
        Arrays.fill(weights, IMMOVABLE);
        sharing = new Sharing(capacity, instance.failureCount());
        seen = new long[capacity];
        found = new int[capacity];
        noRewards = new long[sizes.length];
        FreeSlots free = instance.freeSlots();
        int block = routes.length;
        for (int resource = 0; resource < sizes.length; resource++) {
            for (int slot = free.nextOccupied(resource, 0); slot < Integer.MAX_VALUE; block++) {
                firsts[block] = slot;
                ends[block] = free.nextFree(resource, slot);
                ceiling = Math.max(ceiling, ends[block]);
                enter(block, resource);
                slot = free.nextOccupied(resource, ends[block]);
            }
        }
    }

    public boolean isPlaced(int channel) {
        return routes[channel] != null;
    }

    /** Returns the route of a channel that is placed. */
    public SizedRoute route(int channel) {
        return Objects.requireNonNull(routes[channel]);
    }

    public int first(int channel) {
        return firsts[channel];
    }

    public int end(int channel) {
        return ends[channel];
    }

    public long weight(int channel) {
        return weights[channel];
    }

    public void weigh(int channel, long weight) {
        weights[channel] = weight;
    }

    /** Places a channel that is not placed, whatever lies there. */
    public void place(int channel, SizedRoute route, int first, @Nullable SizedRoute covered) {
        routes[channel] = route;
        firsts[channel] = first;
        ends[channel] = first + route.width;
        ceiling = Math.max(ceiling, ends[channel]);
        cover(channel, covered);
        for (int resource : route.resources) {
            enter(channel, resource);
        }
    }

    /** Places a channel of a draft, if the draft has it. */
    public void place(int channel, Draft draft) {
        SizedRoute route = draft.route(channel);
        if (route != null) {
            boolean shares =
                    channel % 2 == 1 && instance.commodityOf(channel / 2).shares();
            place(channel, route, draft.first(channel), shares ? draft.route(channel - 1) : null);
        }
    }

    /** Lets a shared backup protect another working route. */
    public void cover(int channel, @Nullable SizedRoute covered) {
        sharing.cover(channel, covered);
    }

    public void lift(int channel) {
        for (int resource : route(channel).resources) {
            int[] list = onResource[resource];
            int place = 0;
            while (list[place] != channel) {
                place++;
            }
            list[place] = list[--sizes[resource]];
        }
        routes[channel] = null;
    }

    public Draft toDraft() {
        return new Draft(instance, routes.clone(), Arrays.copyOf(firsts, routes.length));
    }

    /** Returns the slot above all that has ever lain on a route's resources. */
    public int aboveAll(SizedRoute route) {
        int first = 0;
        for (int resource : route.resources) {
            first = Math.max(first, highestEnds[resource]);
        }
        return first;
    }

    /** Returns the lowest slot at which a route meets nothing. No weight may be 0. */
    public int firstFit(SizedRoute route, @Nullable SizedRoute covered) {
        profile(route, covered, NONE, noRewards);
        long cost = steps[0] + steps[1] + steps[OFFSET];
        int first = 0;
        while (cost > 0) {
            cost += steps[OFFSET + ++first];
        }
        return first;
    }

    /**
     * Returns the slot below {@code top} at which a route evicts the least weight, less a reward for each neighbour that
     * it touches, or {@link #NONE} if it is too wide. Ties go to the first from {@code tieSlot} on.
     *
     * @param ignored a channel that costs nothing, or {@link #NONE}
     * @param touchRewards by resource
     */
    public int cheapestSlot(
            SizedRoute route, @Nullable SizedRoute covered, int ignored, int top, long[] touchRewards, int tieSlot) {
        int last = top - route.width;
        if (last < 0) {
            return NONE;
        }
        ceiling = Math.max(ceiling, top);
        profile(route, covered, ignored, touchRewards);
        long[] changes = steps;
        long edgeReward = 0;
        for (int resource : route.resources) {
            edgeReward += touchRewards[resource];
        }
        changes[OFFSET] -= edgeReward;
        changes[OFFSET + 1] += edgeReward;
        changes[OFFSET + last] -= edgeReward;
        long cost = changes[0] + changes[1];
        long least = Long.MAX_VALUE;
        int cheapest = 0;
        for (int first = 0; first <= last; first++) {
            cost += changes[OFFSET + first];
            if (cost <= least && (cost < least || cheapest < tieSlot)) {
                least = cost;
                cheapest = first;
            }
        }
        leastCost = least + 2 * edgeReward;
        return cheapest;
    }

    /** Returns what the last {@link #cheapestSlot} costs, counting the rewards that it misses. */
    public long leastCost() {
        return leastCost;
    }

    private void profile(SizedRoute route, @Nullable SizedRoute covered, int ignored, long[] touchRewards) {
        int size = ceiling + OFFSET + 2;
        if (steps.length < size) {
            steps = new long[2 * size];
        }
        long[] changes = steps;
        Arrays.fill(changes, 0, size, 0);
        long stamp = begin(covered, ignored);
        int before = OFFSET + 1 - route.width;
        for (int resource : route.resources) {
            long touchReward = touchRewards[resource];
            int[] list = onResource[resource];
            for (int place = sizes[resource] - 1; place >= 0; place--) {
                int other = list[place];
                if (covered != null && !sharing.isNeeded(other)) {
                    continue;
                }
                long weight = seen[other] == stamp ? 0 : weights[other];
                seen[other] = stamp;
                int from = Math.max(1, firsts[other] + before);
                int to = ends[other] + OFFSET;
                changes[from - 1] -= touchReward;
                changes[from] += weight + touchReward;
                changes[to] -= weight + touchReward;
                changes[to + 1] += touchReward;
            }
        }
    }

    /** Counts what a route would clash with at a slot, other than {@code ignored}, and keeps it for {@link #clash}. */
    public int findClashes(SizedRoute route, int first, @Nullable SizedRoute covered, int ignored) {
        long stamp = begin(covered, ignored);
        int end = first + route.width;
        int count = 0;
        for (int resource : route.resources) {
            int[] list = onResource[resource];
            for (int place = sizes[resource] - 1; place >= 0; place--) {
                int other = list[place];
                if (firsts[other] < end && first < ends[other] && seen[other] != stamp) {
                    seen[other] = stamp;
                    if (covered == null || sharing.isNeeded(other)) {
                        found[count++] = other;
                    }
                }
            }
        }
        return count;
    }

    public int clash(int index) {
        return found[index];
    }

    /** Returns the weight of those of the last {@code count} clashes that a backup for this route cannot overlap. */
    public long weightNeededWith(SizedRoute covered, int count) {
        long weight = 0;
        for (int index = 0; index < count; index++) {
            weight += sharing.isNeededWith(found[index], covered) ? weights[found[index]] : 0;
        }
        return weight;
    }

    private long begin(@Nullable SizedRoute covered, int ignored) {
        if (covered != null) {
            sharing.ask(covered);
        }
        visit++;
        if (ignored != NONE) {
            seen[ignored] = visit;
        }
        return visit;
    }

    private void enter(int channel, int resource) {
        if (sizes[resource] == onResource[resource].length) {
            onResource[resource] = Arrays.copyOf(onResource[resource], 2 * sizes[resource]);
        }
        onResource[resource][sizes[resource]++] = channel;
        highestEnds[resource] = Math.max(highestEnds[resource], ends[channel]);
    }
}
