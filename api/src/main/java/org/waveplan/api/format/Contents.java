package org.waveplan.api.format;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.waveplan.model.BadInputException;
import org.waveplan.model.Nodes;
import org.waveplan.model.Position;
import org.waveplan.model.backbone.OxcPair;

/** What a file holds, in the file's order: nodes, and any of edges, demands and router homes. Immutable. */
public final class Contents {
    private final Nodes nodes;
    private final boolean named;
    private final Map<Integer, Map<String, String>> nodeIds;
    private final List<Edge> edges;
    private final double[] lengths;
    private final Map<Integer, String> edgeIds;
    private final boolean directionOpen;
    private final Map<Integer, OxcPair> homes;
    private final Demands demands;
    private final double gigabitsPerUnit;
    private final Optional<Rows> rows;

    private Contents(Builder builder, Nodes nodes) {
        this.nodes = nodes;
        named = builder.named;
        nodeIds = Map.copyOf(builder.nodeIds);
        edges = List.copyOf(builder.edges);
        lengths = Arrays.copyOf(builder.lengths, edges.size());
        edgeIds = new HashMap<>(builder.edgeIds);
        directionOpen = builder.directionOpen;
        homes = Map.copyOf(builder.homes);
        demands = builder.demands.soFar();
        gigabitsPerUnit = builder.gigabitsPerUnit;
        rows = builder.rows;
    }

    private Contents(Contents whole, List<Edge> edges, boolean directionOpen, Demands demands) {
        nodes = whole.nodes;
        named = whole.named;
        nodeIds = whole.nodeIds;
        lengths = whole.lengths;
        edgeIds = whole.edgeIds;
        homes = whole.homes;
        gigabitsPerUnit = whole.gigabitsPerUnit;
        rows = whole.rows;
        this.edges = edges;
        this.directionOpen = directionOpen;
        this.demands = demands;
    }

    /** Returns the answer to {@link Need#TABLE}: rows, and no nodes. */
    public static Contents of(Rows table) {
        Builder builder = new Builder(note -> {});
        builder.rows(table);
        return builder.build();
    }

    public Nodes nodes() {
        return nodes;
    }

    /** Says whether the file names its nodes. If not, they are matched to another file's nodes by position. */
    public boolean named() {
        return named;
    }

    /** Returns the file's other names for a node by their kind, such as GNPy's {@code roadm} and {@code transceiver}. */
    public Map<String, String> nodeIds(int node) {
        return nodeIds.getOrDefault(node, Map.of());
    }

    /** Returns the edges, with any self-loops and parallel edges. */
    public List<Edge> edges() {
        return edges;
    }

    /** Returns the length in km of the edge with this index, if the file has one. */
    public OptionalDouble length(int edge) {
        return Double.isNaN(lengths[edge]) ? OptionalDouble.empty() : OptionalDouble.of(lengths[edge]);
    }

    /** Returns the file's own name for the edge with this index. */
    public Optional<String> edgeId(int edge) {
        return Optional.ofNullable(edgeIds.get(edge));
    }

    /** Says whether the format called {@link Builder#leaveDirectionOpen}. */
    public boolean directionOpen() {
        return directionOpen;
    }

    /** Returns the same contents with every edge directed, or with none. */
    public Contents withDirection(boolean directed) {
        List<Edge> settled = edges.stream()
                .map(edge -> new Edge(edge.from(), edge.to(), directed))
                .toList();
        return new Contents(this, settled, false, demands);
    }

    /** Returns the cross-connects that a router hangs on, if the file says. */
    public Optional<OxcPair> homes(int node) {
        return Optional.ofNullable(homes.get(node));
    }

    /** Returns the number of demands. Each has a volume above 0; a pair of nodes may have several. */
    public int demandCount() {
        return demands.size();
    }

    /** Returns the node where a demand begins; demands are numbered below {@link #demandCount}. */
    public int source(int demand) {
        return demands.source(demand);
    }

    /** Returns the node where a demand ends. */
    public int target(int demand) {
        return demands.target(demand);
    }

    /** Returns a demand's volume in the file's own unit. */
    public double volume(int demand) {
        return demands.volume(demand);
    }

    /** Says whether a demand's volume stands in the file, and is not the 1 that a row without one asks for. */
    public boolean hasVolume(int demand) {
        return demands.hasVolume(demand);
    }

    /** Says whether a demand is only the way back of the one before it, which the file marks as running both ways. */
    public boolean isReverse(int demand) {
        return demands.isReverse(demand);
    }

    /** Returns how many Gb/s a volume of 1 is, which is 1 unless the file names another unit. */
    public double volumeUnit() {
        return gigabitsPerUnit;
    }

    /** Returns a plain table, or the further columns of a demand list. */
    public Optional<Rows> rows() {
        return rows;
    }

    /** Returns where a demand stands in {@link #rows}. */
    public OptionalInt row(int demand) {
        return demands.row(demand);
    }

    /** Returns the label of each matrix if the file is a series, whose demands are then those of all the matrices. */
    public List<String> matrixLabels() {
        return demands.matrixLabels();
    }

    /** Returns the same contents with the demands of only one matrix of the series, counted from 0. */
    public Contents matrix(int index) {
        return new Contents(this, edges, directionOpen, demands.matrix(index));
    }

    /** Collects contents, and refuses more than the platform's limits with a {@link BadInputException}. Not thread-safe. */
    public static final class Builder {
        private static final int MAX_NODES = 200_000;
        private static final int MAX_EDGES = 2_000_000;
        private static final int MAX_NAME_LENGTH = 1_000;

        /** Line breaks, terminal codes and half characters have no place in a name that is printed and exported. */
        private static final Pattern CONTROLS = Pattern.compile("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF\\u00A0]+");

        private final Consumer<String> notes;
        private final List<String> labels = new ArrayList<>();
        private final Map<Integer, Position> positions = new HashMap<>();
        private final List<Edge> edges = new ArrayList<>();
        private final Map<Integer, OxcPair> homes = new HashMap<>();
        private final Map<Integer, Map<String, String>> nodeIds = new HashMap<>();
        private final Map<Integer, String> edgeIds = new HashMap<>();
        private final Demands demands = new Demands();
        private boolean named;
        private boolean drawn;
        private boolean lastDemandKept;
        private double gigabitsPerUnit = 1;
        private boolean directionOpen;
        private double[] lengths = new double[16];
        private Optional<Rows> rows = Optional.empty();

        /** Starts empty contents; {@code notes} is usually {@code source::note}. */
        public Builder(Consumer<String> notes) {
            this.notes = notes;
        }

        /** Adds a node and returns its index. A repeated label gives a distinct node, named as in {@code Paris#2}. */
        public int addNode(String label) {
            requireAtMost(label.length(), MAX_NAME_LENGTH, "characters in a node's name");
            requireAtMost(labels.size() + 1L, MAX_NODES, "nodes");
            named = true;
            String name = printable(label);
            labels.add(name.isEmpty() ? Integer.toString(labels.size()) : name);
            return labels.size() - 1;
        }

        private static String printable(String label) {
            return CONTROLS.matcher(Normalizer.normalize(label, Normalizer.Form.NFC))
                    .replaceAll(" ")
                    .strip();
        }

        /** Gives a node another name, of a kind such as {@code transceiver}, by which a second file may call it. */
        public void identify(int node, String kind, String id) {
            Map<String, String> ids = new HashMap<>(nodeIds.getOrDefault(existing(node), Map.of()));
            ids.put(kind, id);
            nodeIds.put(node, Map.copyOf(ids));
        }

        /** Adds nodes that have no names, only their index, until there are {@code count} nodes. */
        public void numberNodes(int count) {
            requireAtMost(count, MAX_NODES, "nodes");
            while (labels.size() < count) {
                labels.add(Integer.toString(labels.size()));
            }
        }

        /** Says where a node is drawn. A position that is not finite counts as unknown. */
        public void place(int node, Position position) {
            if (Double.isFinite(position.x()) && Double.isFinite(position.y())) {
                positions.put(existing(node), position);
                drawn = true;
            }
        }

        /**
         * Says where a node lies on the earth, x being its longitude and y its latitude in degrees. The nodes are
         * {@linkplain Nodes#geographic geographic} if every position came from here and is within range.
         */
        public void locate(int node, Position position) {
            if (Math.abs(position.x()) <= 360 && Math.abs(position.y()) <= 90) {
                positions.put(existing(node), position);
            } else {
                place(node, position);
            }
        }

        /** Adds an {@link Edge} between two nodes that were added before. */
        public void addEdge(int from, int to, boolean directed) {
            addEdge(from, to, directed, Double.NaN, "");
        }

        /**
         * Adds an {@link Edge} with what else the file says of it.
         *
         * @param length in km, 0 or more; NaN if unknown
         * @param id the file's own name for the edge; empty if it has none
         */
        public void addEdge(int from, int to, boolean directed, double length, String id) {
            requireAtMost(edges.size() + 1L, MAX_EDGES, "links");
            if (length < 0 || Double.isInfinite(length)) {
                throw new BadInputException("the link " + labels.get(from) + " -> " + labels.get(to) + " is " + length
                        + " km long; a length must be finite, 0 or more");
            }
            if (edges.size() == lengths.length) {
                lengths = Arrays.copyOf(lengths, 2 * edges.size());
            }
            lengths[edges.size()] = length;
            edges.add(new Edge(existing(from), existing(to), directed));
            if (!id.isEmpty()) {
                edgeIds.put(edges.size() - 1, printable(id));
            }
        }

        /**
         * Says that the edges are undirected only by the format's custom, which not every writer keeps. The platform
         * then takes each for one fibre if every one is listed both ways, and asks the user if most are.
         */
        public void leaveDirectionOpen() {
            directionOpen = true;
        }

        /** Adds a demand, unless its volume is 0. The volume must be finite and not negative. */
        public void addDemand(int source, int target, double volume) {
            if (!Double.isFinite(volume) || volume < 0) {
                throw new BadInputException("the demand " + labels.get(source) + " -> " + labels.get(target) + " is "
                        + volume + "; it must be a finite number, 0 or more");
            }
            lastDemandKept = volume != 0;
            if (lastDemandKept) {
                demands.add(existing(source), existing(target), volume);
            }
        }

        /**
         * Adds a demand with further columns, unless its volume is 0.
         *
         * @param volume NaN if the file gives none, and the demand asks for 1
         * @param row the demand's row in what {@link #rows} takes
         */
        public void addDemand(int source, int target, double volume, int row) {
            addDemand(source, target, Double.isNaN(volume) ? 1 : volume);
            if (volume != 0) {
                demands.describeLast(row, !Double.isNaN(volume));
            }
        }

        /** Says that the demand just given runs both ways, which adds its reverse unless its volume was 0. */
        public void addReverse() {
            if (lastDemandKept) {
                demands.addReverseOfLast();
                lastDemandKept = false;
            }
        }

        /** Says how many Gb/s a volume of 1 is, such as 0.001 for a file in Mb/s. The volumes stay as they are. */
        public void volumeUnit(double gigabits) {
            gigabitsPerUnit = gigabits;
        }

        /** Takes the columns of a demand list besides its ends and volume. The platform notes those that go unused. */
        public void rows(Rows furtherColumns) {
            rows = Optional.of(furtherColumns);
        }

        /** Begins the next matrix of a series, to which the demands added from now on belong. */
        public void beginMatrix(String label) {
            demands.beginMatrix(printable(label));
        }

        /** Says which cross-connects, numbered from 0, a router hangs on. */
        public void home(int node, OxcPair oxcs) {
            homes.put(existing(node), oxcs);
        }

        public Contents build() {
            List<String> names = distinctNames();
            Map<String, Position> positionsByName = new HashMap<>();
            positions.forEach((node, position) -> positionsByName.put(names.get(node), position));
            Nodes nodes = Nodes.named(names);
            return new Contents(this, drawn ? nodes.at(positionsByName) : nodes.atDegrees(positionsByName));
        }

        private List<String> distinctNames() {
            Set<String> taken = new HashSet<>(labels);
            Map<String, Integer> uses = new HashMap<>();
            List<String> names = new ArrayList<>();
            List<String> renamed = new ArrayList<>();
            for (String label : labels) {
                String name = label;
                if (uses.merge(label, 1, Integer::sum) > 1) {
                    for (name = label + "#" + uses.get(label); !taken.add(name); ) {
                        name = label + "#" + uses.merge(label, 1, Integer::sum);
                    }
                    renamed.add(name);
                }
                names.add(name);
            }
            if (!renamed.isEmpty()) {
                int shown = Math.min(renamed.size(), 8);
                notes.accept("repeated labels stay distinct nodes: " + String.join(", ", renamed.subList(0, shown))
                        + (shown < renamed.size() ? " and " + (renamed.size() - shown) + " more" : ""));
            }
            return names;
        }

        private int existing(int node) {
            return Objects.checkIndex(node, labels.size());
        }

        static void requireAtMost(long count, int limit, String what) {
            if (count > limit) {
                throw new BadInputException(String.format(
                        Locale.ROOT,
                        "more than %,d %s, which is the limit; check that this is the right file",
                        limit,
                        what));
            }
        }
    }
}
