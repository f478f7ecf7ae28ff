package org.waveplan.model.converters;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import org.waveplan.model.Link;

/** The analytic blocking probability, path by path: the plain reference that the fast evaluators must agree with. */
final class BlockingFormula {
    private BlockingFormula() {}

    static double blocking(ConverterProblem problem, Placement placement) {
        int size = problem.network().size();
        int[][] nextHop = new int[size][];
        Arrays.setAll(nextHop, target -> nextHops(problem.network().links(), size, target));
        double[][] busy = new double[size][size];
        for (int target = 0; target < size; target++) {
            for (int source = 0; source < size; source++) {
                double load = problem.traffic().volume(source, target);
                for (int node = source; load > 0 && node != target; node = nextHop[target][node]) {
                    busy[node][nextHop[target][node]] += load / problem.wavelengths();
                }
            }
        }
        double blocked = 0;
        for (int target = 0; target < size; target++) {
            for (int source = 0; source < size; source++) {
                double load = problem.traffic().volume(source, target);
                double logSuccess = 0;
                double free = 1;
                for (int node = source; load > 0 && node != target; node = nextHop[target][node]) {
                    int next = nextHop[target][node];
                    free *= 1 - busy[node][next];
                    if (next == target || placement.contains(next)) {
                        logSuccess += Math.log1p(-Math.pow(1 - free, problem.wavelengths()));
                        free = 1;
                    }
                }
                blocked -= load * Math.expm1(logSuccess);
            }
        }
        return blocked / problem.traffic().total();
    }

    private static int[] nextHops(List<Link> links, int size, int target) {
        List<List<Integer>> before = new ArrayList<>();
        for (int node = 0; node < size; node++) {
            before.add(new ArrayList<>());
        }
        links.forEach(link -> before.get(link.to()).add(link.from()));
        int[] hops = new int[size];
        int[] next = new int[size];
        Arrays.fill(hops, -1);
        hops[target] = 0;
        for (Queue<Integer> queue = new ArrayDeque<>(List.of(target)); !queue.isEmpty(); ) {
            int node = queue.remove();
            for (int earlier : before.get(node)) {
                if (hops[earlier] < 0) {
                    hops[earlier] = hops[node] + 1;
                    next[earlier] = node;
                    queue.add(earlier);
                } else if (hops[earlier] == hops[node] + 1) {
                    next[earlier] = Math.min(next[earlier], node);
                }
            }
        }
        return next;
    }
}
