package org.waveplan.console.input;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.waveplan.api.format.Contents;
import org.waveplan.api.input.Table;
import org.waveplan.api.input.Volumes;
import org.waveplan.model.BadInputException;
import org.waveplan.model.Demand;
import org.waveplan.model.Network;
import org.waveplan.model.Nodes;
import org.waveplan.model.Traffic;

/** The demands of a file or a matrix, on the nodes that the command works with. */
public final class DemandList implements Volumes {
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
    private final Contents contents;
    private final String file;

    /** Each demand's number in the file, kept only if that is a list, which may have further columns or no volumes. */
    private final int[] origins;

    /** The demands that are only the way back of the one before. */
    private final BitSet reverses = new BitSet();

    private int size;

    private DemandList(Nodes nodes, int capacity, Contents contents, String file) {
        this.nodes = nodes;
        this.contents = contents;
        this.file = file;
        sources = new int[capacity];
        targets = new int[capacity];
        volumes = new double[capacity];
        boolean listed = contents.rows().isPresent()
                || (contents.demandCount() > 0 && contents.row(0).isPresent());
        origins = new int[listed ? capacity : 0];
    }

    static DemandList of(Traffic traffic) {
        Contents none = new Contents.Builder(note -> {}).build();
        DemandList result = new DemandList(traffic.nodes(), traffic.size() * traffic.size(), none, "the traffic");
        for (int source = 0; source < traffic.size(); source++) {
            for (int target = 0; target < traffic.size(); target++) {
                result.add(source, target, traffic.volume(source, target), 0);
            }
        }
        return result;
    }

    /** Returns a file's demands on its own nodes, without those from a node to itself. */
    public static DemandList of(Contents contents) {
        return of(
                contents,
                "the demands",
                contents.nodes(),
                IntStream.range(0, contents.nodes().size()).toArray());
    }

    /** Returns a file's demands, its node {@code i} becoming {@code indexes[i]} of {@code nodes}. */
    static DemandList of(Contents contents, String file, Nodes nodes, int[] indexes) {
        DemandList result = new DemandList(nodes, contents.demandCount(), contents, file);
        for (int demand = 0; demand < contents.demandCount(); demand++) {
            if (contents.isReverse(demand) && indexes[contents.source(demand)] != indexes[contents.target(demand)]) {
                result.reverses.set(result.size);
            }
            result.add(
                    indexes[contents.source(demand)],
                    indexes[contents.target(demand)],
                    contents.volume(demand),
                    demand);
        }
        return result;
    }

    private void add(int source, int target, double volume, int origin) {
        if (source != target && volume > 0) {
            if (origins.length > 0) {
                origins[size] = origin;
            }
            sources[size] = source;
            targets[size] = target;
            volumes[size++] = volume;
        }
    }

    @Override
    public boolean hasVolume(int demand) {
        return origins.length == 0 || contents.hasVolume(origins[demand]);
    }

    @Override
    public Table columns() {
        return new FileTable(
                file,
                contents.rows(),
                size,
                demand ->
                        origins.length == 0 ? -1 : contents.row(origins[demand]).orElse(-1));
    }

    @Override
    public Nodes nodes() {
        return nodes;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public int source(int demand) {
        return sources[demand];
    }

    @Override
    public int target(int demand) {
        return targets[demand];
    }

    @Override
    public double volume(int demand) {
        return volumes[demand];
    }

    @Override
    public double total() {
        double total = 0;
        for (int demand = 0; demand < size; demand++) {
            total += volumes[demand];
        }
        return total;
    }

    @Override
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

    @Override
    public double gbps(int demand) {
        // In binary, 0.7 Tb/s or 700,000 Mb/s would miss 700 Gb/s by a hair, and could take one more carrier.
        return contents.volumeUnit() == 1 || !hasVolume(demand)
                ? volumes[demand]
                : BigDecimal.valueOf(volumes[demand])
                        .multiply(BigDecimal.valueOf(contents.volumeUnit()))
                        .doubleValue();
    }

    @Override
    public Volumes duplex() {
        return reverses.isEmpty() ? this : asWritten(false);
    }

    /** Returns the demands without the added reverses, and then with one for each if it is to run both ways. */
    private DemandList asWritten(boolean bothWays) {
        DemandList result = new DemandList(nodes, (bothWays ? 2 : 1) * size, contents, file);
        for (int demand = 0; demand < size; demand = reverses.nextClearBit(demand + 1)) {
            int origin = origins.length == 0 ? 0 : origins[demand];
            result.add(sources[demand], targets[demand], volumes[demand], origin);
            if (bothWays) {
                result.reverses.set(result.size);
                result.add(targets[demand], sources[demand], volumes[demand], origin);
            }
        }
        return result;
    }

    @Override
    public Volumes directed(boolean bidirectional, Consumer<String> notes) {
        if (bidirectional) {
            return asWritten(true);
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

    @Override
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

    @Override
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
