package org.waveplan.search.topology.bound;

import java.util.Arrays;
import org.waveplan.model.Traffic;
import org.waveplan.model.topology.TopologyProblem;

/** Lower bounds on the congestion of every topology of a problem. They take O(N² log N) time for each hop level. */
public final class TopologyBounds {
    /** Matrix cells that {@link #lowerBound} may sort to tighten its levels, which keeps it to a fraction of a second. */
    private static final long TIGHTENING_EFFORT = 1_000_000;

    private static final int MOST_SWEEPS = 8;

    private TopologyBounds() {}

    /**
     * Returns the best bound known: the larger of {@link #busiestNode} and a strengthened {@link #flowTree}. The pairs
     * within k hops of each other fill no more than P + ... + P^k cells of any row <em>and</em> any column, and the
     * links also hold the {@linkplain #idleCapacity idle capacity} that unbalanced nodes force.
     */
    public static double lowerBound(TopologyProblem problem) {
        int size = problem.size();
        double[][] rows = matrix(problem.traffic(), false);
        double[][] columns = matrix(problem.traffic(), true);
        double[] beyondBySource = beyondHeaviest(rows);
        double[] beyondByTarget = beyondHeaviest(columns);
        int[] reaches = reaches(problem);
        int sweeps = (int) Math.min(MOST_SWEEPS, TIGHTENING_EFFORT / (2L * size * size * reaches.length));
        double total = problem.traffic().total();
        double carried = idleCapacity(problem.traffic());
        for (int reach : reaches) {
            double beyond = Math.max(beyondBySource[reach], beyondByTarget[reach]);
            carried += reach == 0 || sweeps == 0
                    ? beyond
                    : Math.max(beyond, total - mostWithinReach(rows, columns, problem.degree(), reach, sweeps));
        }
        return Math.max(busiestNode(problem), carried / (size * problem.degree()));
    }

    /** Returns the most that one node sends or receives, shared among its links. */
    public static double busiestNode(TopologyProblem problem) {
        double busiest = 0;
        for (boolean transposed : new boolean[] {false, true}) {
            for (double[] volumes : matrix(problem.traffic(), transposed)) {
                busiest = Math.max(busiest, Arrays.stream(volumes).sum());
            }
        }
        return busiest / problem.degree();
    }

    /**
     * Returns the minimum flow tree bound: the mean link load if each source had its P heaviest targets at one hop, the
     * next P² at two, and so on.
     */
    public static double flowTree(TopologyProblem problem) {
        double[] beyond = beyondHeaviest(matrix(problem.traffic(), false));
        return Arrays.stream(reaches(problem))
                        .mapToDouble(reach -> beyond[reach])
                        .sum()
                / (problem.size() * problem.degree());
    }

    /**
     * Returns the least capacity that stays unused when every link can carry the congestion. A node has equal capacity
     * in and out, so one that receives more than it sends leaves the difference idle on its outgoing links.
     */
    public static double idleCapacity(Traffic traffic) {
        return Arrays.stream(surpluses(traffic)).filter(surplus -> surplus > 0).sum();
    }

    /** Returns what each node receives less what it sends. */
    public static double[] surpluses(Traffic traffic) {
        double[] surpluses = new double[traffic.size()];
        for (int node = 0; node < surpluses.length; node++) {
            for (int other = 0; other < surpluses.length; other++) {
                surpluses[node] += traffic.volume(other, node) - traffic.volume(node, other);
            }
        }
        return surpluses;
    }

    /** Returns how many others a node can reach within 0, 1, 2... hops, for as long as that is not all of them. */
    private static int[] reaches(TopologyProblem problem) {
        int[] reaches = new int[problem.size()];
        int levels = 0;
        for (long reach = 0; reach < problem.size() - 1; reach = (reach + 1) * problem.degree()) {
            reaches[levels++] = (int) reach;
        }
        return Arrays.copyOf(reaches, levels);
    }

    /** Returns, for each count, the traffic that is left when every row loses that many of its heaviest cells. */
    private static double[] beyondHeaviest(double[][] rows) {
        double[] beyond = new double[rows.length];
        for (double[] row : rows) {
            double[] ascending = row.clone();
            Arrays.sort(ascending);
            double sum = 0;
            for (int rank = 0; rank < ascending.length; rank++) {
                sum += ascending[rank];
                beyond[ascending.length - 1 - rank] += sum;
            }
        }
        return beyond;
    }

    /**
     * Bounds from above the traffic in any choice of {@code degree} to {@code reach} cells a row and column. Any tolls
     * on rows and columns give such a bound, by the dual of that transportation problem; coordinate descent finds good
     * ones.
     */
    private static double mostWithinReach(double[][] rows, double[][] columns, int degree, int reach, int sweeps) {
        double[] rowTolls = new double[rows.length];
        double[] columnTolls = new double[rows.length];
        for (int sweep = 0; sweep < sweeps; sweep++) {
            setTolls(rows, rowTolls, columnTolls, reach);
            setTolls(columns, columnTolls, rowTolls, reach);
        }
        double most = 0;
        for (int row = 0; row < rows.length; row++) {
            most += reach * (rowTolls[row] + columnTolls[row]);
            for (int column = 0; column < rows.length; column++) {
                most += row == column ? 0 : Math.max(0, rows[row][column] - rowTolls[row] - columnTolls[column]);
            }
        }
        return most + (reach - degree) * gainOfShortLines(rowTolls, columnTolls);
    }

    /**
     * Returns the most that the bound rises if every line may hold one cell fewer, as where paths meet. A cell is missing
     * from a row and a column at once, which is a gain only if their tolls sum to less than 0.
     */
    private static double gainOfShortLines(double[] rowTolls, double[] columnTolls) {
        double[] rows = Arrays.stream(rowTolls).sorted().toArray();
        double[] columns = Arrays.stream(columnTolls).sorted().toArray();
        double gain = 0;
        for (int rank = 0; rank < rows.length; rank++) {
            gain += Math.max(0, -(rows[rank] + columns[rank]));
        }
        return gain;
    }

    private static void setTolls(double[][] lines, double[] tolls, double[] crossingTolls, int reach) {
        int size = lines.length;
        double[] net = new double[size];
        for (int line = 0; line < size; line++) {
            for (int cell = 0; cell < size; cell++) {
                net[cell] = cell == line ? Double.NEGATIVE_INFINITY : lines[line][cell] - crossingTolls[cell];
            }
            Arrays.sort(net);
            tolls[line] = (net[size - reach] + net[size - reach - 1]) / 2;
        }
    }

    private static double[][] matrix(Traffic traffic, boolean transposed) {
        double[][] matrix = new double[traffic.size()][traffic.size()];
        for (int row = 0; row < matrix.length; row++) {
            for (int column = 0; column < matrix.length; column++) {
                matrix[row][column] = transposed ? traffic.volume(column, row) : traffic.volume(row, column);
            }
        }
        return matrix;
    }
}
