package org.waveplan.model.topology;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.waveplan.model.InvalidDesignException;
import org.waveplan.model.Link;

/**
 * A logical topology, with or without routes: every node has {@code degree} links out and in, with no loop and no
 * parallel link. Links are numbered so that those of node {@code u} are {@code u * degree} to
 * {@code u * degree + degree - 1}, in ascending order of the node that they lead to. Immutable.
 */
public final class Topology {
    private final int degree;
    private final int[] heads;
    private final @Nullable List<Route> routes;

    private Topology(int degree, int[] heads, @Nullable List<Route> routes) {
        this.degree = degree;
        this.heads = heads;
        this.routes = routes;
    }

    /**
     * Returns the topology in which node {@code u} links to {@code heads[u * degree]} and the entries after it, in any
     * order.
     *
     * @throws InvalidDesignException if there is a loop, a parallel link or a node of another degree
     */
    public static Topology of(int degree, int[] heads) {
        if (degree < 1 || heads.length % degree != 0) {
            throw new InvalidDesignException(heads.length + " links cannot give every node degree " + degree);
        }
        int[] sorted = heads.clone();
        int[] linksIn = new int[sorted.length / degree];
        for (int node = 0; node < linksIn.length; node++) {
            int first = node * degree;
            Arrays.sort(sorted, first, first + degree);
            for (int link = first; link < first + degree; link++) {
                int head = sorted[link];
                if (head < 0 || head >= linksIn.length || head == node || (link > first && head == sorted[link - 1])) {
                    throw new InvalidDesignException(
                            "link " + node + " -> " + head + " is a loop, is listed twice or leads to no node");
                }
                if (++linksIn[head] > degree) {
                    throw new InvalidDesignException("node " + head + " has more than " + degree + " links in");
                }
            }
        }
        return new Topology(degree, sorted, null);
    }

    /**
     * Returns the topology with these links on {@code size} nodes.
     *
     * @throws InvalidDesignException if there is a loop, a parallel link or a node of another degree
     */
    public static Topology ofLinks(int size, List<Link> links) {
        if (size < 1 || links.isEmpty() || links.size() % size != 0) {
            throw new InvalidDesignException(links.size() + " links cannot give " + size + " nodes the same degree");
        }
        int degree = links.size() / size;
        int[] heads = new int[links.size()];
        int[] linksOut = new int[size];
        for (Link link : links) {
            if (link.from() < 0 || link.from() >= size || linksOut[link.from()] == degree) {
                throw new InvalidDesignException(
                        "node " + link.from() + " does not exist or has more than " + degree + " links out");
            }
            heads[link.from() * degree + linksOut[link.from()]++] = link.to();
        }
        return of(degree, heads);
    }

    /** Returns the same links with these routes. {@link TopologyProblem#validate} checks them. */
    public Topology withRoutes(List<Route> routes) {
        return new Topology(degree, heads, List.copyOf(routes));
    }

    public Topology withoutRoutes() {
        return routes == null ? this : new Topology(degree, heads, null);
    }

    /** Returns the routes, unless the design is links alone. */
    public Optional<List<Route>> routes() {
        return Optional.ofNullable(routes);
    }

    /** Returns the number of nodes. */
    public int size() {
        return heads.length / degree;
    }

    public int degree() {
        return degree;
    }

    public int linkCount() {
        return heads.length;
    }

    /** Returns the node that a link leaves. */
    public int tail(int link) {
        return link / degree;
    }

    /** Returns the node that a link leads to. */
    public int head(int link) {
        return heads[link];
    }

    /** Returns a copy of every link's head, by link number. */
    public int[] heads() {
        return heads.clone();
    }

    /** Returns the number of the link between two nodes, or -1 if there is none. */
    public int link(int from, int to) {
        return Math.max(-1, Arrays.binarySearch(heads, from * degree, (from + 1) * degree, to));
    }

    /** Returns the links in the order of their numbers. */
    public List<Link> links() {
        return IntStream.range(0, heads.length)
                .mapToObj(link -> new Link(tail(link), heads[link]))
                .toList();
    }

    /** Returns the fewest hops from a node to each node, with -1 where there is no path. */
    public int[] hopsFrom(int source) {
        int[] hops = new int[size()];
        Arrays.fill(hops, -1);
        hops[source] = 0;
        int[] queue = new int[size()];
        queue[0] = source;
        for (int done = 0, found = 1; done < found; done++) {
            int node = queue[done];
            for (int link = node * degree; link < (node + 1) * degree; link++) {
                if (hops[heads[link]] < 0) {
                    hops[heads[link]] = hops[node] + 1;
                    queue[found++] = heads[link];
                }
            }
        }
        return hops;
    }

    /**
     * Returns the volume that the routes put on each link, by link number.
     *
     * @throws InvalidDesignException if there are no routes, or one leaves the links
     */
    public double[] loads() {
        if (routes == null) {
            throw new InvalidDesignException("the topology has no routes");
        }
        double[] loads = new double[heads.length];
        for (Route route : routes) {
            for (int hop = 0; hop < route.path().hops(); hop++) {
                int from = route.path().node(hop);
                int to = route.path().node(hop + 1);
                int link = link(from, to);
                if (link < 0) {
                    throw new InvalidDesignException(
                            "route " + route.path() + " uses " + from + " -> " + to + ", which is no link");
                }
                loads[link] += route.volume();
            }
        }
        return loads;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Topology topology
                && degree == topology.degree
                && Arrays.equals(heads, topology.heads)
                && Objects.equals(routes, topology.routes);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(heads);
    }

    @Override
    public String toString() {
        return "degree " + degree + ", heads " + Arrays.toString(heads);
    }
}
