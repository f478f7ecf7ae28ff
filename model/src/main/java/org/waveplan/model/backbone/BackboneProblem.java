package org.waveplan.model.backbone;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.waveplan.model.BadInputException;
import org.waveplan.model.Demand;
import org.waveplan.model.Nodes;
import org.waveplan.model.Problem;

/**
 * Carry the routers' lightpaths on the fewest cross-connects, and then on the fewest links. With a fixed number of
 * cross-connects: on the fewest wavelengths, and then on the fewest links. Immutable.
 *
 * @param demands one for each lightpath
 * @param wavelengths how many every fibre has, access fibres included
 * @param ports how many every OXC has; an access link takes one, and a core link one at each end
 * @param connectivity the largest share of all pairs of OXCs that may be linked
 * @param homes the two OXCs of each router, or none for round robin
 * @param oxcs the number of OXCs, if it is fixed
 */
public record BackboneProblem(
        Nodes routers,
        List<Demand> demands,
        int wavelengths,
        int ports,
        double connectivity,
        Access access,
        List<OxcPair> homes,
        OptionalInt oxcs)
        implements Problem<Backbone> {
    /** What a service names as its {@code problem} to work on this one. */
    public static final String KIND = "backbone";

    /** Refuses what makes no sense with a {@link BadInputException}. What cannot be built is for a solver to say. */
    public BackboneProblem {
        demands = List.copyOf(demands);
        homes = List.copyOf(homes);
        requirePositive("wavelengths", wavelengths);
        requirePositive("ports", ports);
        requirePositive("OXCs", oxcs.orElse(1));
        if (!(connectivity >= 0 && connectivity <= 1)) {
            throw new BadInputException(
                    "the connectivity is " + connectivity + "; give a share of all pairs of OXCs, from 0 to 1");
        }
        requireDemands(routers, demands);
        requireHomes(routers, homes, oxcs);
    }

    /** Poses the problem with round-robin homes and any number of OXCs. */
    public BackboneProblem(
            Nodes routers, List<Demand> demands, int wavelengths, int ports, double connectivity, Access access) {
        this(routers, demands, wavelengths, ports, connectivity, access, List.of(), OptionalInt.empty());
    }

    private static void requirePositive(String what, int count) {
        if (count < 1) {
            throw new BadInputException("the number of " + what + " is " + count + "; give 1 or more");
        }
    }

    private static void requireDemands(Nodes routers, List<Demand> demands) {
        if (demands.isEmpty()) {
            throw new BadInputException("there are no lightpaths to carry; give at least one demand");
        }
        for (Demand demand : demands) {
            if (Math.min(demand.source(), demand.target()) < 0
                    || Math.max(demand.source(), demand.target()) >= routers.size()
                    || demand.source() == demand.target()) {
                throw new BadInputException("demand " + demand.source() + " -> " + demand.target()
                        + " does not join two of the " + routers.size() + " routers");
            }
        }
    }

    private static void requireHomes(Nodes routers, List<OxcPair> homes, OptionalInt oxcs) {
        if (!homes.isEmpty() && homes.size() != routers.size()) {
            throw new BadInputException(
                    "there are homes for " + homes.size() + " of " + routers.size() + " routers; give each router two");
        }
        int limit = oxcs.orElse(Integer.MAX_VALUE);
        for (int router = 0; router < homes.size(); router++) {
            OxcPair pair = homes.get(router).sorted();
            if (pair.first() < 0 || pair.first() == pair.second() || pair.second() >= limit) {
                throw new BadInputException("router " + routers.name(router) + " is homed on OXCs " + pair.first()
                        + " and " + pair.second() + "; give it two different ones, numbered from 0"
                        + (oxcs.isPresent() ? " to " + (limit - 1) : ""));
            }
        }
    }

    /** Returns the same problem with the routers on these OXCs. */
    public BackboneProblem withHomes(List<OxcPair> given) {
        return new BackboneProblem(routers, demands, wavelengths, ports, connectivity, access, given, oxcs);
    }

    /** Returns the same problem with exactly so many OXCs. */
    public BackboneProblem withOxcs(int count) {
        return new BackboneProblem(
                routers, demands, wavelengths, ports, connectivity, access, homes, OptionalInt.of(count));
    }

    /** Returns each router's homes in a core of this size: the given ones, or else 2r and 2r + 1 modulo the size. */
    public List<OxcPair> homesOn(int size) {
        if (!homes.isEmpty()) {
            return homes;
        }
        return IntStream.range(0, routers.size())
                .mapToObj(router -> new OxcPair(2 * router % size, (2 * router + 1) % size))
                .toList();
    }

    /** Returns the most links that the connectivity allows a core of this size. */
    public long linkLimit(int size) {
        return (long) (connectivity * size * (size - 1) / 2 + 1e-9);
    }

    /**
     * Returns whose turn it is under {@link Access#ALTERNATE}: at 2d the home (0 or 1) where demand d leaves its source
     * router, and at 2d + 1 the home where it reaches its target.
     */
    public int[] turns() {
        int[] sent = new int[routers.size()];
        int[] received = new int[routers.size()];
        int[] turns = new int[2 * demands.size()];
        for (int demand = 0; demand < demands.size(); demand++) {
            turns[2 * demand] = sent[demands.get(demand).source()]++ % 2;
            turns[2 * demand + 1] = received[demands.get(demand).target()]++ % 2;
        }
        return turns;
    }

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public void validate(Backbone design) {
        new BackboneRules(this, design).check();
    }

    @Override
    public double objective(Backbone design) {
        return design.oxcs();
    }

    /** The links add less than one, so they only break ties. */
    @Override
    public double rank(Backbone design) {
        int fixedSizeWavelengths = oxcs.isPresent() ? design.wavelengths() : 0;
        return design.oxcs() + fixedSizeWavelengths + design.links().size() / Math.pow(design.oxcs(), 2);
    }

    @Override
    public boolean searchesPastOptimum() {
        return true;
    }
}
