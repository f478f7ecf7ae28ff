package org.waveplan.console.input;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.waveplan.api.format.Contents;
import org.waveplan.model.BadInputException;
import org.waveplan.model.Demand;
import org.waveplan.model.Network;
import org.waveplan.model.Nodes;
import org.waveplan.model.Traffic;

/** Demands between different nodes, each with a volume above 0, in the file's order. A pair may repeat. Immutable. */
public final class Volumes {
    static final String ONE_WAY_NOTE =
            "no pair of nodes has demands in both directions; if each is meant both ways, add --bidirectional";

    private static final int MAX_MATRIX_NODES = 5_000;
    private static final int MAX_LIGHTPATHS = 5_000_000;

    /** Keeps 0.3 / 0.1 and the like from rounding up to one lightpath too many. */
    private static final double ROUNDING = 1e-12;

    private final Nodes nodes;
    private final int[] sources;
    private final int[] targets;
    private final double[] volumes;
    private int size;

    private Volumes(Nodes nodes, int capacity) {
        this.nodes = nodes;
        sources = new int[capacity];
        targets = new int[capacity];
        volumes = new double[capacity];
    }

    /** Returns the entries of a matrix that are above 0. */
    public static Volumes of(Traffic traffic) {
        Volumes result = new Volumes(traffic.nodes(), traffic.size() * traffic.size());
        for (int source = 0; source < traffic.size(); source++) {
            for (int target = 0; target < traffic.size(); target++) {
                result.add(source, target, traffic.volume(source, target));
            }
        }
        return result;
    }

    /** Returns a file's demands on its own nodes, without those from a node to itself. */
    public static Volumes of(Contents contents) {
        return of(
                contents,
                contents.nodes(),
                IntStream.range(0, contents.nodes().size()).toArray());
    }

    /** Returns a file's demands, its node {@code i} becoming {@code indexes[i]} of {@code nodes}. */
    static Volumes of(Contents contents, Nodes nodes, int[] indexes) {
        Volumes result = new Volumes(nodes, contents.demandCount());
        for (int demand = 0; demand < contents.demandCount(); demand++) {
            result.add(indexes[contents.source(demand)], indexes[contents.target(demand)], contents.volume(demand));
        }
        return result;
    }

    private void add(int source, int target, double volume) {
        if (source != target && volume > 0) {
            sources[size] = source;
            targets[size] = target;
            volumes[size++] = volume;
        }
    }

    public Nodes nodes() {
        return nodes;
    }

    /** Returns the number of demands. */
    public int size() {
        return size;
    }

    public int source(int demand) {
        return sources[demand];
    }

    public int target(int demand) {
        return targets[demand];
    }

    public double volume(int demand) {
        return volumes[demand];
    }

    public double total() {
        double total = 0;
        for (int demand = 0; demand < size; demand++) {
            total += volumes[demand];
        }
        return total;
    }

    /** Returns the matrix, in which the demands of a repeated pair add up. */
    public Traffic toTraffic() {
        int count = nodes.size();
        if (count > MAX_MATRIX_NODES) {
            throw new BadInputException("a traffic matrix of " + Wording.count(count, "node")
                    + " is above the limit of " + Wording.count(MAX_MATRIX_NODES, "node") + "; plan it in regions");
        }
        double[] matrix = new double[count * count];
        for (int demand = 0; demand < size; demand++) {
            matrix[sources[demand] * count + targets[demand]] += volumes[demand];
        }
        return new Traffic(nodes, matrix);
    }

    /** Returns these demands, each followed by its reverse. */
    Volumes bidirectional() {
        Volumes result = new Volumes(nodes, 2 * size);
        for (int demand = 0; demand < size; demand++) {
            result.add(sources[demand], targets[demand], volumes[demand]);
            result.add(targets[demand], sources[demand], volumes[demand]);
        }
        return result;
    }

    /** Applies {@code --bidirectional}, or suggests it if no pair of nodes has demands in both directions. */
    public Volumes directed(boolean bidirectional, Consumer<String> notes) {
        if (bidirectional) {
            return bidirectional();
        }
        if (oneWay()) {
            notes.accept(ONE_WAY_NOTE);
        }
        return this;
    }

    /** Says whether there are demands, but no pair of nodes has them in both directions. */
    boolean oneWay() {
        PairSet seen = new PairSet(nodes.size());
        for (int demand = 0; demand < size; demand++) {
            seen.add(sources[demand], targets[demand]);
            if (seen.contains(targets[demand], sources[demand])) {
                return false;
            }
        }
        return size > 0;
    }

    /** Returns how many demands repeat an earlier one's source and target. */
    int repeats() {
        PairSet seen = new PairSet(nodes.size());
        int repeats = 0;
        for (int demand = 0; demand < size; demand++) {
            repeats += seen.contains(sources[demand], targets[demand]) ? 1 : 0;
            seen.add(sources[demand], targets[demand]);
        }
        return repeats;
    }

    /**
     * Returns one demand for each lightpath needed.
     *
     * @param rate the volume that a lightpath carries, the count being rounded up; without one, volumes are counts
     * @throws BadInputException if there is no rate and a volume is not whole, or the lightpaths are too many
     */
    public List<Demand> lightpaths(OptionalDouble rate) {
        double unit = rate.orElse(1);
        if (!Double.isFinite(unit) || unit <= 0) {
            throw new BadInputException("--rate is " + unit + "; give the volume that one lightpath carries, above 0");
        }
        List<Demand> lightpaths = new ArrayList<>();
        for (int demand = 0; demand < size; demand++) {
            if (rate.isEmpty() && volumes[demand] != Math.rint(volumes[demand])) {
                throw new BadInputException("the demand " + describe(demand) + " is " + volumes[demand]
                        + ", not a whole number of lightpaths; give the volume that one carries with --rate");
            }
            double count = Math.max(1, Math.ceil(volumes[demand] / unit * (1 - ROUNDING)));
            if (lightpaths.size() + count > MAX_LIGHTPATHS) {
                throw new BadInputException(String.format(
                        Locale.ROOT,
                        "the demands need more than the limit of %,d lightpaths; give a larger --rate",
                        MAX_LIGHTPATHS));
            }
            lightpaths.addAll(Collections.nCopies((int) count, new Demand(sources[demand], targets[demand])));
        }
        return lightpaths;
    }

    /**
     * Checks that a network on the same nodes has a path for every demand.
     *
     * @throws BadInputException naming demands that cross a gap
     */
    public void requireReachable(Network network) {
        Reach reach = new Reach(network);
        List<String> examples = new ArrayList<>();
        int stranded = 0;
        for (int demand = 0; demand < size; demand++) {
            if (!reach.connects(sources[demand], targets[demand]) && stranded++ < 5) {
                examples.add(describe(demand));
            }
        }
        if (stranded > 0) {
            int components = reach.components();
            throw new BadInputException("the network" + (components > 1 ? ", in " + components + " components," : "")
                    + " has no path for " + Wording.count(stranded, "demand") + ": " + String.join(", ", examples)
                    + (stranded > examples.size() ? " and more" : "") + "; add a link or remove those demands");
        }
    }

    private String describe(int demand) {
        return nodes.describe(sources[demand], targets[demand]);
    }
}
