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
    private final List<Edge> edges;
    private final Map<Integer, OxcPair> homes;
    private final int demandCount;
    private final int[] sources;
    private final int[] targets;
    private final double[] volumes;

    private Contents(Builder builder, Nodes nodes) {
        this.nodes = nodes;
        named = builder.named;
        edges = List.copyOf(builder.edges);
        homes = Map.copyOf(builder.homes);
        // The builder only appends, so sharing its arrays is safe, and saves a copy of a large matrix.
        demandCount = builder.demandCount;
        sources = builder.sources;
        targets = builder.targets;
        volumes = builder.volumes;
    }

    public Nodes nodes() {
        return nodes;
    }

    /** Says whether the file names its nodes. If not, they are matched to another file's nodes by position. */
    public boolean named() {
        return named;
    }

    /** Returns the edges, with any self-loops and parallel edges. */
    public List<Edge> edges() {
        return edges;
    }

    /** Returns the cross-connects that a router hangs on, if the file says. */
    public Optional<OxcPair> homes(int node) {
        return Optional.ofNullable(homes.get(node));
    }

    /** Returns the number of demands. Each has a volume above 0; a pair of nodes may have several. */
    public int demandCount() {
        return demandCount;
    }

    /** Returns the node where a demand begins; demands are numbered below {@link #demandCount}. */
    public int source(int demand) {
        return sources[Objects.checkIndex(demand, demandCount)];
    }

    /** Returns the node where a demand ends. */
    public int target(int demand) {
        return targets[Objects.checkIndex(demand, demandCount)];
    }

    /** Returns a demand's volume in the file's own unit. */
    public double volume(int demand) {
        return volumes[Objects.checkIndex(demand, demandCount)];
    }

    /** Collects contents, and refuses more than the platform's limits with a {@link BadInputException}. Not thread-safe. */
    public static final class Builder {
        private static final int MAX_NODES = 200_000;
        private static final int MAX_EDGES = 2_000_000;
        private static final int MAX_DEMANDS = 25_000_000;
        private static final int MAX_NAME_LENGTH = 1_000;

        /** Line breaks, terminal codes and half characters have no place in a name that is printed and exported. */
        private static final Pattern CONTROLS = Pattern.compile("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF\\u00A0]+");

        private final Consumer<String> notes;
        private final List<String> labels = new ArrayList<>();
        private final Map<Integer, Position> positions = new HashMap<>();
        private final List<Edge> edges = new ArrayList<>();
        private final Map<Integer, OxcPair> homes = new HashMap<>();
        private boolean named;
        private int demandCount;
        private int[] sources = new int[16];
        private int[] targets = new int[16];
        private double[] volumes = new double[16];

        /** Starts empty contents; {@code notes} is usually {@code source::note}. */
        public Builder(Consumer<String> notes) {
            this.notes = notes;
        }

        /** Adds a node and returns its index. A repeated label gives a distinct node, named as in {@code Paris#2}. */
        public int addNode(String label) {
            requireAtMost(label.length(), MAX_NAME_LENGTH, "characters in a node's name");
            requireAtMost(labels.size() + 1L, MAX_NODES, "nodes");
            named = true;
            String name = CONTROLS.matcher(Normalizer.normalize(label, Normalizer.Form.NFC))
                    .replaceAll(" ")
                    .strip();
            labels.add(name.isEmpty() ? Integer.toString(labels.size()) : name);
            return labels.size() - 1;
        }

        /** Adds nodes that have no names, only their index, until there are {@code count} nodes. */
        public void numberNodes(int count) {
            requireAtMost(count, MAX_NODES, "nodes");
            while (labels.size() < count) {
                labels.add(Integer.toString(labels.size()));
            }
        }

        /** Says where a node lies. A position that is not finite counts as unknown. */
        public void place(int node, Position position) {
            if (Double.isFinite(position.x()) && Double.isFinite(position.y())) {
                positions.put(existing(node), position);
            }
        }

        /** Adds an {@link Edge} between two nodes that were added before. */
        public void addEdge(int from, int to, boolean directed) {
            requireAtMost(edges.size() + 1L, MAX_EDGES, "links");
            edges.add(new Edge(existing(from), existing(to), directed));
        }

        /** Adds a demand, unless its volume is 0. The volume must be finite and not negative. */
        public void addDemand(int source, int target, double volume) {
            if (!Double.isFinite(volume) || volume < 0) {
                throw new BadInputException("the demand " + labels.get(source) + " -> " + labels.get(target) + " is "
                        + volume + "; it must be a finite number, 0 or more");
            }
            if (volume == 0) {
                return;
            }
            if (demandCount == volumes.length) {
                requireAtMost(demandCount + 1L, MAX_DEMANDS, "demands");
                int capacity = Math.min(MAX_DEMANDS, 2 * demandCount);
                sources = Arrays.copyOf(sources, capacity);
                targets = Arrays.copyOf(targets, capacity);
                volumes = Arrays.copyOf(volumes, capacity);
            }
            sources[demandCount] = existing(source);
            targets[demandCount] = existing(target);
            volumes[demandCount++] = volume;
        }

        /** Says which cross-connects, numbered from 0, a router hangs on. */
        public void home(int node, OxcPair oxcs) {
            homes.put(existing(node), oxcs);
        }

        public Contents build() {
            List<String> names = distinctNames();
            Map<String, Position> positionsByName = new HashMap<>();
            positions.forEach((node, position) -> positionsByName.put(names.get(node), position));
            return new Contents(this, Nodes.named(names).at(positionsByName));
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

        private static void requireAtMost(long count, int limit, String what) {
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
