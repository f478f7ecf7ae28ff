package org.waveplan.model.rwa;

import java.lang.ref.WeakReference;
import java.util.List;
import java.util.OptionalInt;
import org.waveplan.model.BadInputException;
import org.waveplan.model.Demand;
import org.waveplan.model.InvalidDesignException;
import org.waveplan.model.Lightpath;
import org.waveplan.model.Network;
import org.waveplan.model.NodePath;
import org.waveplan.model.Problem;

/** Give each demand a path of fibres and one wavelength along it, on as few wavelengths as possible. */
public final class RwaProblem implements Problem<Lighting> {
    /** What a service names as its {@code problem} to work on this one. */
    public static final String KIND = "rwa";

    /** So small a part of the rank that a lighting on the fewest wavelengths still meets its bound. */
    private static final double SHARE_OF_HOPS = 1e-9;

    private final Network network;
    private final List<Demand> demands;
    private final int transitNodes;
    private final OptionalInt wavelengthLimit;

    /** A lighting is checked at several stages of a run, and a huge one takes a second each time. */
    private volatile WeakReference<List<Lightpath>> lastValid = new WeakReference<>(null);

    /** Poses the problem; a demand that does not join two different nodes is a {@link BadInputException}. */
    public RwaProblem(Network network, List<Demand> demands) {
        this(network, List.copyOf(demands), network.size(), OptionalInt.empty());
        for (Demand demand : this.demands) {
            if (Math.min(demand.source(), demand.target()) < 0
                    || Math.max(demand.source(), demand.target()) >= network.size()
                    || demand.source() == demand.target()) {
                throw new BadInputException("demand " + demand.source() + " -> " + demand.target()
                        + " does not join two of the " + network.size() + " nodes");
            }
        }
    }

    private RwaProblem(Network network, List<Demand> demands, int transitNodes, OptionalInt wavelengthLimit) {
        this.network = network;
        this.demands = demands;
        this.transitNodes = transitNodes;
        this.wavelengthLimit = wavelengthLimit;
    }

    /** Returns the same problem with lightpaths passing only through the first {@code count} nodes. */
    public RwaProblem withTransitNodes(int count) {
        return new RwaProblem(network, demands, count, wavelengthLimit);
    }

    /** Returns the same problem with a number of wavelengths that the caller needs met. */
    public RwaProblem withWavelengthLimit(int wavelengths) {
        return new RwaProblem(network, demands, transitNodes, OptionalInt.of(wavelengths));
    }

    public Network network() {
        return network;
    }

    public List<Demand> demands() {
        return demands;
    }

    /** Returns how many nodes lightpaths may pass through. Nodes from this index on, such as routers, only end them. */
    public int transitNodes() {
        return transitNodes;
    }

    /** Returns the wavelengths at hand. A lighting that needs more is still valid, so that it can be reported. */
    public OptionalInt wavelengthLimit() {
        return wavelengthLimit;
    }

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // The list is immutable, and comparing its items would cost what is saved.
    public void validate(Lighting design) {
        if (lastValid.get() == design.lightpaths()) {
            return;
        }
        if (design.lightpaths().size() != demands.size()) {
            throw new InvalidDesignException(
                    "there are " + design.lightpaths().size() + " lightpaths for " + demands.size() + " demands");
        }
        int[] lastVisitor = new int[network.size()];
        for (int index = 0; index < demands.size(); index++) {
            requireSimple(design.lightpaths().get(index).path(), index + 1, lastVisitor);
            validatePath(demands.get(index), design.lightpaths().get(index).path());
        }
        FibreUse.validate(network, design.lightpaths());
        lastValid = new WeakReference<>(design.lightpaths());
    }

    /** Looks for a fault in linear time, and lets the path name it. */
    private static void requireSimple(NodePath path, int visitor, int[] lastVisitor) {
        for (int hop = 0; hop <= path.hops(); hop++) {
            int node = path.node(hop);
            if (node < 0 || node >= lastVisitor.length || lastVisitor[node] == visitor) {
                path.requireSimple(lastVisitor.length);
            }
            lastVisitor[node] = visitor;
        }
    }

    private void validatePath(Demand demand, NodePath path) {
        if (path.source() != demand.source() || path.target() != demand.target()) {
            throw new InvalidDesignException("the lightpath for "
                    + network.nodes().describe(demand.source(), demand.target()) + " runs "
                    + network.nodes().describe(path.source(), path.target()));
        }
        for (int hop = 1; hop < path.hops(); hop++) {
            if (path.node(hop) >= transitNodes) {
                throw new InvalidDesignException("a lightpath passes through "
                        + network.nodes().name(path.node(hop)) + ", which only ends them");
            }
        }
    }

    @Override
    public double objective(Lighting design) {
        return design.wavelengths();
    }

    /** Ranks lightings of equally many wavelengths by their hops. */
    @Override
    public double rank(Lighting design) {
        double hops = (double) design.hops();
        return design.wavelengths() * (1 + SHARE_OF_HOPS * hops / (1 + hops + demands.size()));
    }
}
