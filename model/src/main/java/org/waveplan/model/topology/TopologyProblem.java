package org.waveplan.model.topology;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.waveplan.model.BadInputException;
import org.waveplan.model.InvalidDesignException;
import org.waveplan.model.NodePath;
import org.waveplan.model.Problem;
import org.waveplan.model.Traffic;

/** Find the links, {@code degree} out of and into each node, and the routes with the least load on the busiest link. */
public final class TopologyProblem implements Problem<Topology> {
    /** What a service names as its {@code problem} to work on this one. */
    public static final String KIND = "topology";

    private static final double RELATIVE_TOLERANCE = 1e-6;
    private static final double ABSOLUTE_TOLERANCE = 1e-9;

    private final Traffic traffic;
    private final int degree;
    private final @Nullable Retuning retuning;

    /** Poses the problem; a degree that the nodes cannot have is a {@link BadInputException}. */
    public TopologyProblem(Traffic traffic, int degree) {
        this(traffic, degree, null);
    }

    private TopologyProblem(Traffic traffic, int degree, @Nullable Retuning retuning) {
        if (traffic.size() < 2) {
            throw new BadInputException("a topology needs at least 2 nodes, and the traffic has " + traffic.size());
        }
        if (degree < 1 || degree >= traffic.size()) {
            throw new BadInputException("degree " + degree + " is impossible with " + traffic.size()
                    + " nodes; choose a degree from 1 to " + (traffic.size() - 1));
        }
        this.traffic = traffic;
        this.degree = degree;
        this.retuning = retuning;
    }

    /** Returns the same problem, limited to designs near the links in place. */
    public TopologyProblem limitedBy(Retuning limit) {
        return new TopologyProblem(traffic, degree, limit);
    }

    public Traffic traffic() {
        return traffic;
    }

    /** Returns the number of nodes. */
    public int size() {
        return traffic.size();
    }

    public int degree() {
        return degree;
    }

    /** Returns the limit on changes to the links in place, which every offered design must keep. */
    public Optional<Retuning> retuning() {
        return Optional.ofNullable(retuning);
    }

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public boolean isComplete(Topology design) {
        return design.routes().isPresent();
    }

    /** {@inheritDoc} A design without routes must have a path for every demand. */
    @Override
    public void validate(Topology design) {
        if (design.size() != size() || design.degree() != degree) {
            throw new InvalidDesignException("the design has " + design.size() + " nodes of degree " + design.degree()
                    + ", not " + size() + " of degree " + degree);
        }
        if (retuning != null && !retuning.allows(design)) {
            throw new InvalidDesignException("the design retunes "
                    + retuning.dropped(design).size() + " links, and the limit is " + retuning.maxChanges());
        }
        design.routes().ifPresentOrElse(routes -> validateRoutes(design, routes), () -> validateReach(design));
    }

    @Override
    public double objective(Topology design) {
        return Arrays.stream(design.loads()).max().orElseThrow();
    }

    private void validateReach(Topology design) {
        for (int source = 0; source < size(); source++) {
            int[] hops = design.hopsFrom(source);
            // With as many links in as out, a node that reaches all the others is reached by all of them.
            if (Arrays.stream(hops).allMatch(count -> count >= 0)) {
                return;
            }
            for (int target = 0; target < size(); target++) {
                if (hops[target] < 0 && traffic.volume(source, target) > 0) {
                    throw new InvalidDesignException(
                            "demand " + traffic.nodes().describe(source, target) + " has no path");
                }
            }
        }
    }

    private void validateRoutes(Topology design, List<Route> routes) {
        double[] carried = new double[size() * size()];
        for (Route route : routes) {
            NodePath path = route.path();
            path.requireSimple(size());
            if (!Double.isFinite(route.volume()) || route.volume() < 0) {
                throw new InvalidDesignException("route " + path + " has the volume " + route.volume());
            }
            for (int hop = 0; hop < path.hops(); hop++) {
                if (design.link(path.node(hop), path.node(hop + 1)) < 0) {
                    throw new InvalidDesignException("a route uses "
                            + traffic.nodes().describe(path.node(hop), path.node(hop + 1)) + ", which is no link");
                }
            }
            carried[path.source() * size() + path.target()] += route.volume();
        }
        for (int source = 0; source < size(); source++) {
            for (int target = 0; target < size(); target++) {
                double wanted = traffic.volume(source, target);
                double sent = carried[source * size() + target];
                if (source != target
                        && Math.abs(sent - wanted) > Math.max(ABSOLUTE_TOLERANCE, RELATIVE_TOLERANCE * wanted)) {
                    throw new InvalidDesignException("demand " + traffic.nodes().describe(source, target) + " is "
                            + wanted + " but " + sent + " is carried");
                }
            }
        }
    }
}
