package org.waveplan.solver.groom.anneal;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.waveplan.model.groom.Trunk;
import org.waveplan.search.parallel.Effort;
import org.waveplan.solver.groom.flow.Instance;
import org.waveplan.solver.groom.flow.IntLists;
import org.waveplan.solver.groom.flow.Mesh;

/**
 * Draws moves that keep to the allowed pairs, the limit on changes and the lightpaths that each node needs. Routing a
 * move costs as much as drawing dozens, so each is the best of several by the hops that it seems to save.
 */
final class Proposals {
    private static final double PRICE_WEIGHT = 0.5;
    private static final double COVERAGE_WEIGHT = 0.7;
    private static final int CANDIDATE_EFFORT = 250;
    private static final int CANDIDATE_EFFORT_PER_NODE = 5;
    private static final int NO_NODE = -1;

    private final Instance instance;
    private final Mesh mesh;
    private final SplittableRandom random;
    private final Effort effort;
    private final int[] leastOut;
    private final int[] leastIn;
    private final int[][] allowedFrom;
    private final int[][] allowedTo;
    private final double[] peaks;
    private final Coverage coverage;
    private final Prices prices;
    private Move candidate = new Move();
    private Move chosen = new Move();

    // The ends of the lightpath that was picked last.
    private int tail;
    private int head;

    Proposals(Mesh mesh, Prices prices, SplittableRandom random, Effort effort) {
        this.instance = mesh.instance;
        this.mesh = mesh;
        this.prices = prices;
        this.random = random;
        this.effort = effort;
        leastOut = instance.leastDegrees(true);
        leastIn = instance.leastDegrees(false);
        allowedFrom = allowed(true);
        allowedTo = allowed(false);
        peaks = instance.peaks();
        coverage = new Coverage(mesh, peaks);
    }

    private int[][] allowed(boolean leaving) {
        return IntStream.range(0, instance.size)
                .mapToObj(node -> IntStream.range(0, instance.size)
                        .filter(other -> instance.problem.allows(leaving ? node : other, leaving ? other : node))
                        .toArray())
                .toArray(int[][]::new);
    }

    /**
     * Returns a move of one of these kinds, which holds until the next call. It is empty if none was permitted.
     *
     * @param meanEffort what to spend on rivals
     */
    Move draw(List<MoveKind> kinds, double meanEffort) {
        MoveKind kind = kinds.get(random.nextInt(kinds.size()));
        chosen.clear();
        double best = Double.NEGATIVE_INFINITY;
        int candidateEffort = CANDIDATE_EFFORT + CANDIDATE_EFFORT_PER_NODE * instance.size;
        int rivals = 1 + (int) (2 * random.nextDouble() * meanEffort / candidateEffort);
        effort.add((long) rivals * candidateEffort);
        for (int rival = 0; rival < rivals; rival++) {
            candidate.clear();
            double saving = compose(kind) && isPermitted() ? saving() : Double.NEGATIVE_INFINITY;
            if (saving > best) {
                best = saving;
                Move beaten = chosen;
                chosen = candidate;
                candidate = beaten;
            }
        }
        return chosen;
    }

    /** Takes note of a move that was kept. */
    void made(Move move) {
        coverage.made(move);
    }

    private boolean compose(MoveKind kind) {
        pickLightpath();
        int a = tail;
        int b = head;
        return switch (kind) {
            case REMOVE -> remove(a, b);
            case MERGE -> merge(a, b);
            case ADD -> addAnywhere();
            case SPLIT -> split(a, any(allowedFrom[a]), b);
            case MOVE_END ->
                remove(a, b) && (random.nextBoolean() ? add(a, any(allowedFrom[a])) : add(any(allowedTo[b]), b));
            case EXCHANGE -> {
                int d = any(allowedFrom[a]);
                int c = any(mesh.predecessors(), d);
                yield c != NO_NODE && remove(a, b) && remove(c, d) && add(a, d) && add(c, b);
            }
            case RELOCATE -> remove(a, b) && addAnywhere();
            case REINSERT -> {
                pickLightpath();
                yield merge(a, b) && split(tail, b, head);
            }
        };
    }

    private void pickLightpath() {
        int link = mesh.link(random.nextInt(mesh.links()));
        boolean turned = instance.duplex && random.nextBoolean();
        tail = turned ? instance.head(link) : instance.tail(link);
        head = turned ? instance.tail(link) : instance.head(link);
    }

    private boolean merge(int from, int via) {
        int to = any(mesh.successors(), via);
        return to != NO_NODE && remove(from, via) && remove(via, to) && add(from, to);
    }

    private boolean split(int from, int via, int to) {
        return remove(from, to) && add(from, via) && add(via, to);
    }

    /** Once the changes are spent, only putting a lightpath back in place lets another be taken down. */
    private boolean addAnywhere() {
        List<Trunk> inPlace = instance.problem.inPlace();
        if (mesh.takenDown() == instance.maxChanges && !inPlace.isEmpty() && random.nextBoolean()) {
            Trunk trunk = inPlace.get(random.nextInt(inPlace.size()));
            return add(trunk.from(), trunk.to());
        }
        pickLightpath();
        return add(tail, any(allowedFrom[tail]));
    }

    private int any(int[] nodes) {
        return nodes[random.nextInt(nodes.length)];
    }

    private int any(IntLists neighbours, int node) {
        return neighbours.size(node) == 0 ? NO_NODE : neighbours.get(node, random.nextInt(neighbours.size(node)));
    }

    private boolean remove(int from, int to) {
        return candidate.include(instance.link(from, to), from, to, -1);
    }

    private boolean add(int from, int to) {
        return instance.problem.allows(from, to) && candidate.include(instance.link(from, to), from, to, 1);
    }

    private boolean isPermitted() {
        long takenDown = mesh.takenDown();
        for (int change = 0; change < candidate.changes(); change++) {
            int link = candidate.link(change);
            int step = candidate.step(change);
            takenDown -= Math.max(mesh.count(link), mesh.count(link) + step) <= instance.inPlace(link) ? step : 0;
            int from = candidate.tail(change);
            int to = candidate.head(change);
            if (step < 0
                    && (mesh.degreeOut(from) + degreeChange(from, true) < leastOut[from]
                            || mesh.degreeIn(to) + degreeChange(to, false) < leastIn[to])) {
                return false;
            }
        }
        return takenDown <= instance.maxChanges;
    }

    private int degreeChange(int node, boolean leaving) {
        int sum = 0;
        for (int change = 0; change < candidate.changes(); change++) {
            boolean leaves = candidate.tail(change) == node;
            boolean enters = candidate.head(change) == node;
            sum += (instance.duplex ? leaves || enters : leaving ? leaves : enters) ? candidate.step(change) : 0;
        }
        return sum;
    }

    private double saving() {
        double direct = 0;
        for (int change = 0; change < candidate.changes(); change++) {
            int link = candidate.link(change);
            int step = candidate.step(change);
            double unserved = peaks[link] - Math.min(mesh.count(link), mesh.count(link) + step);
            direct += step * Math.max(0, Math.min(1, unserved));
        }
        return direct + COVERAGE_WEIGHT * coverage.gain(candidate) + PRICE_WEIGHT * prices.gain(candidate);
    }
}
