package org.waveplan.console.input;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.waveplan.api.format.Edge;
import org.waveplan.api.input.NetworkFile;
import org.waveplan.api.input.Volumes;
import org.waveplan.model.FibreMap;
import org.waveplan.model.Link;
import org.waveplan.model.Network;
import org.waveplan.model.Nodes;
import org.waveplan.model.Position;

/** The edges of a file as fibres and cables. */
public final class FileNetwork implements NetworkFile {
    /** The earth's mean radius in km. */
    private static final double EARTH_RADIUS = 6371.0088;

    /** No cable is this long, so such lengths are in another unit. */
    private static final double IMPLAUSIBLE_KM = 30_000;

    private final InputFile file;
    private final Supplier<Optional<String>> positionsOption;
    private final Supplier<Volumes> demands;
    private final Network network;

    /** The edge that each fibre comes from. */
    private final int[] edgeOf;

    FileNetwork(InputFile file, Supplier<Optional<String>> positionsOption, Supplier<Volumes> demands) {
        this.file = file;
        this.positionsOption = positionsOption;
        this.demands = demands;
        network = file.network();
        edgeOf = new int[network.links().size()];
        List<Edge> edges = file.contents().edges();
        for (int index = 0, fibre = 0; index < edges.size(); index++) {
            Edge edge = edges.get(index);
            int count = edge.from() == edge.to() ? 0 : edge.directed() ? 1 : 2;
            Arrays.fill(edgeOf, fibre, fibre + count, index);
            fibre += count;
        }
    }

    @Override
    public Network network() {
        return network;
    }

    @Override
    public Network merged() {
        Set<Link> distinct = new LinkedHashSet<>();
        Set<String> places = new LinkedHashSet<>();
        for (Link link : network.links()) {
            if (!distinct.add(link)) {
                places.add(network.nodes().name(Math.min(link.from(), link.to())) + " - "
                        + network.nodes().name(Math.max(link.from(), link.to())));
            }
        }
        if (!places.isEmpty()) {
            file.note("parallel links are merged into one between " + Wording.count(places.size(), "pair")
                    + " of nodes: " + Wording.some(places));
        }
        return new Network(network.nodes(), List.copyOf(distinct));
    }

    @Override
    public FibreMap fibres() {
        double[] lengths = statedLengths();
        Nodes nodes = network.nodes();
        if (Arrays.stream(lengths).anyMatch(length -> length > IMPLAUSIBLE_KM)) {
            file.note(
                    "its lengths are taken for km, though some exceed any cable's; if they are metres, name them length_m");
        }
        boolean degrees = Arrays.stream(lengths).anyMatch(Double::isNaN) && positionsAreDegrees();
        int estimated = 0;
        for (int fibre = 0; fibre < lengths.length && degrees; fibre++) {
            Optional<Position> from = nodes.position(network.links().get(fibre).from());
            Optional<Position> to = nodes.position(network.links().get(fibre).to());
            if (Double.isNaN(lengths[fibre]) && from.isPresent() && to.isPresent()) {
                lengths[fibre] = greatCircle(from.get(), to.get());
                estimated++;
            }
        }
        if (estimated > 0) {
            file.note(
                    "it has no length for "
                            + (estimated == lengths.length ? "any fibre" : Wording.count(estimated, "fibre"))
                            + ", so the great-circle distance is used; a real route is longer. If its positions are only a drawing, give --positions drawing");
        }
        return new FibreMap(network, cables(), lengths);
    }

    @Override
    public FibreMap statedFibres() {
        return new FibreMap(network, cables(), statedLengths());
    }

    private double[] statedLengths() {
        double[] lengths = Arrays.stream(edgeOf)
                .mapToDouble(edge -> file.contents().length(edge).orElse(Double.NaN))
                .toArray();
        // Tools write 0 for a length that was never entered, which would put every node within any reach.
        if (lengths.length > 0 && Arrays.stream(lengths).allMatch(length -> length == 0)) {
            file.note("every length is 0, so they count as unknown");
            Arrays.fill(lengths, Double.NaN);
        }
        return lengths;
    }

    private boolean positionsAreDegrees() {
        Nodes nodes = network.nodes();
        if (nodes.positions().values().stream().distinct().limit(2).count() < 2) {
            return false;
        }
        boolean degrees = positionsOption.get().map("degrees"::equals).orElse(nodes.geographic());
        if (degrees
                && nodes.positions().values().stream()
                        .anyMatch(at -> Math.abs(at.y()) > 90 || Math.abs(at.x()) > 360)) {
            throw file.refusal(
                    "its positions are beyond the range of longitude and latitude; leave out --positions degrees");
        }
        return degrees;
    }

    /** An undirected edge is a cable. Directed ones pair up among themselves, the k-th with the k-th reverse. */
    private int[] cables() {
        int[] oneWay = IntStream.range(0, edgeOf.length)
                .filter(fibre -> file.contents().edges().get(edgeOf[fibre]).directed())
                .toArray();
        FibreMap pairs = FibreMap.paired(new Network(
                network.nodes(),
                Arrays.stream(oneWay).mapToObj(network.links()::get).toList()));
        int[] cables = new int[edgeOf.length];
        for (int fibre = 0, directed = 0, count = 0; fibre < cables.length; fibre++) {
            int partner = fibre > 0 && edgeOf[fibre - 1] == edgeOf[fibre] ? fibre - 1 : -1;
            if (directed < oneWay.length && oneWay[directed] == fibre) {
                int reverse = pairs.reverse(directed++);
                partner = reverse < 0 ? -1 : oneWay[reverse];
            }
            cables[fibre] = partner >= 0 && partner < fibre ? cables[partner] : count++;
        }
        return cables;
    }

    /** The haversine formula, in km. */
    private static double greatCircle(Position from, Position to) {
        double northwards = StrictMath.sin(Math.toRadians(to.y() - from.y()) / 2);
        double eastwards = StrictMath.sin(Math.toRadians(to.x() - from.x()) / 2);
        double narrowing = StrictMath.cos(Math.toRadians(from.y())) * StrictMath.cos(Math.toRadians(to.y()));
        double haversine = northwards * northwards + narrowing * eastwards * eastwards;
        return 2 * EARTH_RADIUS * StrictMath.asin(Math.min(1, Math.sqrt(haversine)));
    }

    /** Returns the length of each of the file's edges, given those of its fibres, with NaN where there is none. */
    public double[] edgeLengths(FibreMap fibres) {
        double[] lengths = new double[file.contents().edges().size()];
        Arrays.fill(lengths, Double.NaN);
        for (int fibre = 0; fibre < edgeOf.length; fibre++) {
            lengths[edgeOf[fibre]] = fibres.length(fibre).orElse(Double.NaN);
        }
        return lengths;
    }

    @Override
    public Optional<String> fibreId(int fibre) {
        return file.contents().edgeId(edgeOf[fibre]);
    }

    @Override
    public Map<String, String> nodeIds(int node) {
        return file.contents().nodeIds(node);
    }

    @Override
    public Optional<Volumes> demands() {
        return file.contents().demandCount() == 0 ? Optional.empty() : Optional.of(demands.get());
    }
}
