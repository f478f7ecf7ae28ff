package org.waveplan.problem.topology.fibre;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.waveplan.api.input.NodeNames;
import org.waveplan.model.BadInputException;
import org.waveplan.model.Demand;
import org.waveplan.model.Link;
import org.waveplan.model.Network;
import org.waveplan.model.NoDesignException;
import org.waveplan.model.Traffic;
import org.waveplan.model.rwa.RwaProblem;
import org.waveplan.model.topology.Topology;
import org.waveplan.model.topology.TopologyProblem;

/** The fibres and wavelengths under a logical topology, whose nodes are matched with the network's by name. Immutable. */
public final class FibrePlant {
    /** The hops between two nodes that no fibre path joins. */
    static final int NO_PATH = 1_000_000;

    private final TopologyProblem problem;
    private final Network network;
    private final int wavelengths;
    /** For each node of the traffic, its index in the network. */
    private final int[] sites;

    private final int[][] hops;

    FibrePlant(TopologyProblem problem, Network network, int wavelengths) {
        this.problem = problem;
        this.network = network;
        this.wavelengths = wavelengths;
        sites = NodeNames.resolve(
                network.nodes(), problem.traffic().nodes().names(), "--network lacks nodes of the traffic");
        List<List<Integer>> neighbours = IntStream.range(0, network.size())
                .<List<Integer>>mapToObj(site -> new ArrayList<>())
                .toList();
        network.links().forEach(link -> neighbours.get(link.from()).add(link.to()));
        hops = Arrays.stream(sites).mapToObj(site -> hopsFrom(site, neighbours)).toArray(int[][]::new);
        requireReachable(problem.traffic());
    }

    public int wavelengths() {
        return wavelengths;
    }

    /** Returns the fewest fibres between two nodes of the traffic. */
    int hops(int from, int to) {
        return hops[from][to];
    }

    /** Returns the fewest fibres that the design's links can cross in all. */
    long hops(Topology design) {
        long total = 0;
        for (int link = 0; link < design.linkCount(); link++) {
            total += hops[design.tail(link)][design.head(link)];
        }
        return total;
    }

    /** Returns the most hops that all lightpaths together can take. */
    long capacity() {
        return (long) wavelengths * network.links().size();
    }

    /** Returns the problem of lighting the design's links. */
    RwaProblem demandsOf(Topology design) {
        List<Demand> demands = new ArrayList<>(design.linkCount());
        for (int link = 0; link < design.linkCount(); link++) {
            demands.add(new Demand(sites[design.tail(link)], sites[design.head(link)]));
        }
        return new RwaProblem(network, demands).withWavelengthLimit(wavelengths);
    }

    /**
     * Checks what every design needs: room at each node, and room in all even for links to the nearest nodes.
     *
     * @throws NoDesignException if no design can be lit
     */
    public void requireRoom() {
        int[] fibresOut = new int[network.size()];
        int[] fibresIn = new int[network.size()];
        for (Link link : network.links()) {
            fibresOut[link.from()]++;
            fibresIn[link.to()]++;
        }
        long leastHops = 0;
        for (int node = 0; node < sites.length; node++) {
            String name = network.nodes().name(sites[node]);
            long room = (long) wavelengths * Math.min(fibresOut[sites[node]], fibresIn[sites[node]]);
            int[] nearest = Arrays.stream(hops[node])
                    .sorted()
                    .skip(1)
                    .limit(problem.degree())
                    .toArray();
            if (nearest[nearest.length - 1] == NO_PATH) {
                throw new NoDesignException(
                        "fibres join " + name + " to fewer nodes than --degree; add fibres or use --without", true);
            }
            if (room < problem.degree()) {
                throw new NoDesignException(
                        "--degree is " + problem.degree() + ", but the fibres at " + name + " have room for " + room
                                + "; raise --wavelengths or lower --degree",
                        true);
            }
            leastHops += Arrays.stream(nearest).sum();
        }
        if (leastHops > capacity()) {
            throw new NoDesignException(
                    "even links to the nearest nodes take " + leastHops + " hops, and the fibres have room for "
                            + capacity() + "; raise --wavelengths or lower --degree",
                    true);
        }
    }

    private int[] hopsFrom(int site, List<List<Integer>> neighbours) {
        int[] distance = new int[network.size()];
        Arrays.fill(distance, NO_PATH);
        distance[site] = 0;
        List<Integer> queue = new ArrayList<>(List.of(site));
        for (int done = 0; done < queue.size(); done++) {
            for (int next : neighbours.get(queue.get(done))) {
                if (distance[next] == NO_PATH) {
                    distance[next] = distance[queue.get(done)] + 1;
                    queue.add(next);
                }
            }
        }
        return Arrays.stream(sites).map(other -> distance[other]).toArray();
    }

    private void requireReachable(Traffic traffic) {
        for (int source = 0; source < sites.length; source++) {
            for (int target = 0; target < sites.length; target++) {
                if (hops[source][target] == NO_PATH && traffic.volume(source, target) > 0) {
                    throw new BadInputException("--network has no path for the demand "
                            + traffic.nodes().describe(source, target) + "; add a link or remove that demand");
                }
            }
        }
    }
}
