package org.waveplan.model.groom;

import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.waveplan.model.BadInputException;
import org.waveplan.model.Certificate;
import org.waveplan.model.Link;
import org.waveplan.model.Nodes;
import org.waveplan.model.Problem;
import org.waveplan.model.Traffic;

/**
 * Find the fewest lightpaths of one capacity that carry each of the matrices. Traffic may split and pass through other
 * nodes, and each matrix has its own routes.
 */
public final class GroomProblem implements Problem<Grooming> {
    /** What a service names as its {@code problem} to work on this one. */
    public static final String KIND = "groom";

    /** Traffic that fills more lightpaths than this is in another unit than the capacity. */
    private static final double MOST_LIGHTPATHS = 1e6;

    /** What transit adds to a rank at most: too little to tell the rank from the objective. */
    private static final double TRANSIT_WEIGHT = 5e-7;

    private final List<Traffic> matrices;
    private final double capacity;
    private final boolean duplex;
    private final @Nullable BitSet allowed;
    private final List<Trunk> inPlace;
    private final OptionalInt maxChanges;

    /**
     * Poses the problem with every pair of nodes allowed and nothing in place.
     *
     * @param duplex whether a lightpath carries its capacity each way
     * @throws BadInputException without a matrix, if the matrices' nodes differ, or if the capacity is out of range
     */
    public GroomProblem(List<Traffic> matrices, double capacity, boolean duplex) {
        this(List.copyOf(matrices), capacity, duplex, null, List.of(), OptionalInt.empty());
        if (matrices.isEmpty()) {
            throw new BadInputException("grooming needs at least one traffic matrix");
        }
        if (!Double.isFinite(capacity) || capacity <= 0) {
            throw new BadInputException("the capacity is " + capacity + "; it must be a finite number above 0");
        }
        for (Traffic matrix : matrices) {
            if (!matrix.nodes().names().equals(nodes().names())) {
                throw new BadInputException("the matrices must have the same nodes in the same order");
            }
            if (matrix.total() / capacity > MOST_LIGHTPATHS) {
                throw new BadInputException("the traffic of " + matrix.total() + " would fill more than a million"
                        + " lightpaths of " + capacity + "; give the capacity in the traffic's unit");
            }
        }
    }

    private GroomProblem(
            List<Traffic> matrices,
            double capacity,
            boolean duplex,
            @Nullable BitSet allowed,
            List<Trunk> inPlace,
            OptionalInt maxChanges) {
        this.matrices = matrices;
        this.capacity = capacity;
        this.duplex = duplex;
        this.allowed = allowed;
        this.inPlace = inPlace;
        this.maxChanges = maxChanges;
    }

    /** Returns the same problem with lightpaths between these pairs only. A duplex pair may be given either way. */
    public GroomProblem restrictedTo(Collection<Link> pairs) {
        BitSet cells = new BitSet();
        for (Link pair : pairs) {
            requirePair(pair.from(), pair.to());
            cells.set(pair.from() * size() + pair.to());
            if (duplex) {
                cells.set(pair.to() * size() + pair.from());
            }
        }
        return new GroomProblem(matrices, capacity, duplex, cells, inPlace, maxChanges);
    }

    /**
     * Returns the same problem with lightpaths in place, which need not suffice for the traffic.
     *
     * @param limit how many of them a design may take down; without one they are only a place to begin
     */
    public GroomProblem growing(List<Trunk> trunks, OptionalInt limit) {
        trunks.forEach(trunk -> requirePair(trunk.from(), trunk.to()));
        if (trunks.stream().anyMatch(trunk -> trunk.count() < 1)
                || trunks.stream().mapToLong(Trunk::count).sum() > Integer.MAX_VALUE / 2) {
            throw new BadInputException("a count of lightpaths in place is out of range");
        }
        if (limit.orElse(0) < 0) {
            throw new BadInputException("the limit on changes is " + limit.getAsInt() + "; it must be 0 or more");
        }
        return new GroomProblem(matrices, capacity, duplex, allowed, List.copyOf(trunks), limit);
    }

    private void requirePair(int from, int to) {
        if (!isPair(from, to)) {
            throw new BadInputException("[" + from + ", " + to + "] is no pair of the " + size() + " nodes");
        }
    }

    boolean isPair(int from, int to) {
        return from != to && Math.min(from, to) >= 0 && Math.max(from, to) < size();
    }

    public List<Traffic> matrices() {
        return matrices;
    }

    public Nodes nodes() {
        return matrices.get(0).nodes();
    }

    /** Returns the number of nodes. */
    public int size() {
        return nodes().size();
    }

    public double capacity() {
        return capacity;
    }

    public boolean duplex() {
        return duplex;
    }

    /** Says whether the pairs that a lightpath may join were listed. */
    public boolean restricted() {
        return allowed != null;
    }

    /** Says whether a lightpath may lead from one node to the other. */
    public boolean allows(int from, int to) {
        return from != to && (allowed == null || allowed.get(from * size() + to));
    }

    public List<Trunk> inPlace() {
        return inPlace;
    }

    /** Returns how many of the lightpaths in place a design may take down, if that is limited. */
    public OptionalInt maxChanges() {
        return maxChanges;
    }

    /**
     * Returns the number of lightpaths that carry traffic from {@code s} to {@code t}, at {@code s * size + t}. A
     * duplex lightpath stands at both its cells.
     */
    public int[] counts(List<Trunk> trunks) {
        int[] counts = new int[size() * size()];
        for (Trunk trunk : trunks) {
            counts[trunk.from() * size() + trunk.to()] += trunk.count();
            if (duplex) {
                counts[trunk.to() * size() + trunk.from()] += trunk.count();
            }
        }
        return counts;
    }

    /** Returns how many of the lightpaths in place a design takes down. */
    public long takenDown(Grooming design) {
        int[] before = counts(inPlace);
        int[] after = counts(design.trunks());
        long down = 0;
        for (int cell = 0; cell < before.length; cell++) {
            down += Math.max(0, before[cell] - after[cell]);
        }
        return duplex ? down / 2 : down;
    }

    /**
     * Returns a number of lightpaths that every design has at least. {@link Certificate#EMPTY} gives the bound that
     * follows from the instance alone; the manual's page on grooming describes the lists that may raise it.
     *
     * @throws org.waveplan.model.InvalidDesignException if the certificate does not fit the instance
     */
    public double provenBy(Certificate certificate) {
        double counted = new CountingBound(this).lightpaths();
        return certificate.names().isEmpty()
                ? counted
                : Math.max(counted, new PricedBound(this, certificate).lightpaths());
    }

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public void validate(Grooming design) {
        GroomRules.validate(this, design);
    }

    @Override
    public double objective(Grooming design) {
        return (double) design.lightpaths();
    }

    /** {@inheritDoc} Of two designs with as many lightpaths, the one with less transit traffic comes first. */
    @Override
    public double rank(Grooming design) {
        double transit = design.transit();
        double total = matrices.stream().mapToDouble(Traffic::total).sum();
        return objective(design) + (transit > 0 ? TRANSIT_WEIGHT * transit / (transit + total) : 0);
    }
}
