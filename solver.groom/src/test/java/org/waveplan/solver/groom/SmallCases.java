package org.waveplan.solver.groom;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.waveplan.api.lp.Limits;
import org.waveplan.api.lp.LinearProgram;
import org.waveplan.api.lp.LinearSolution;
import org.waveplan.lp.ortools.OrToolsSolver;
import org.waveplan.model.Link;
import org.waveplan.model.Nodes;
import org.waveplan.model.Traffic;
import org.waveplan.model.groom.GroomProblem;
import org.waveplan.model.groom.Trunk;

/** Seeded problems with every kind of rule, and their optima by a plain program that shares nothing with the solvers. */
final class SmallCases {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private SmallCases() {}

    /** The seed's lowest bits choose duplex, symmetric traffic, two matrices, a reach and a limit on changes. */
    static GroomProblem problem(int seed, int size) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Traffic> matrices = Stream.generate(() -> traffic(size, (seed & 2) != 0, random))
                .limit((seed & 4) != 0 ? 2 : 1)
                .toList();
        GroomProblem problem = new GroomProblem(matrices, 6 + random.nextInt(35), (seed & 1) != 0);
        if ((seed & 8) != 0) {
            List<Link> pairs = new ArrayList<>();
            for (int node = 0; node < size; node++) {
                pairs.add(new Link(node, (node + 1) % size));
                pairs.add(new Link(node, (node + 1 + random.nextInt(size - 1)) % size));
            }
            problem = problem.restrictedTo(pairs);
        }
        if ((seed & 16) != 0) {
            List<Trunk> inPlace = List.of(new Trunk(0, 1, 4), new Trunk(1, 2, 2), new Trunk(2, 0, 1));
            problem = problem.growing(inPlace, OptionalInt.of(1 + random.nextInt(2)));
        }
        return problem;
    }

    private static Traffic traffic(int size, boolean symmetric, SplittableRandom random) {
        double[] volumes = new double[size * size];
        for (int from = 0; from < size; from++) {
            for (int to = 0; to < size; to++) {
                double drawn = from == to ? 0 : Math.max(0, random.nextInt(-4, 21));
                volumes[from * size + to] = symmetric && to < from ? volumes[to * size + from] : drawn;
            }
        }
        return new Traffic(Nodes.numbered(size), volumes);
    }

    static long optimum(GroomProblem problem) {
        int size = problem.size();
        LinearProgram program = new LinearProgram();
        int[] counts = new int[size * size];
        int[] inPlace = problem.counts(problem.inPlace());
        int changes = program.addConstraint(0, problem.maxChanges().orElse(0));
        for (int cell = 0; cell < counts.length; cell++) {
            int from = cell / size;
            int to = cell % size;
            if (problem.duplex() && to < from) {
                counts[cell] = counts[to * size + from];
                continue;
            }
            counts[cell] = program.addIntegerVariable(0, problem.allows(from, to) ? INFINITY : 0, 1);
            int takenDown = program.addVariable(0, INFINITY, 0);
            int kept = program.addConstraint(inPlace[cell], INFINITY);
            program.addTerm(kept, counts[cell], 1);
            program.addTerm(kept, takenDown, 1);
            program.addTerm(changes, takenDown, 1);
        }
        for (Traffic matrix : problem.matrices()) {
            int[] rooms = new int[counts.length];
            Arrays.setAll(rooms, cell -> program.addConstraint(-INFINITY, 0));
            for (int cell = 0; cell < counts.length; cell++) {
                program.addTerm(rooms[cell], counts[cell], -problem.capacity());
            }
            for (int source = 0; source < size; source++) {
                addFlow(program, matrix, source, rooms);
            }
        }
        LinearSolution solution = new OrToolsSolver().solve(program, Limits.NONE);
        if (solution.status() != LinearSolution.Status.OPTIMAL) {
            throw new AssertionError(solution.status());
        }
        return Math.round(solution.objective());
    }

    private static void addFlow(LinearProgram program, Traffic matrix, int source, int[] rooms) {
        int size = matrix.size();
        int[] balances = new int[size];
        Arrays.setAll(
                balances,
                node -> program.addConstraint(node == source ? -INFINITY : matrix.volume(source, node), INFINITY));
        for (int cell = 0; cell < rooms.length; cell++) {
            int flow = program.addVariable(0, INFINITY, 0);
            program.addTerm(rooms[cell], flow, 1);
            program.addTerm(balances[cell % size], flow, 1);
            program.addTerm(balances[cell / size], flow, -1);
        }
    }
}
