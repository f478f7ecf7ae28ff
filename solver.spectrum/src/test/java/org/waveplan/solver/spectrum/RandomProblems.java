package org.waveplan.solver.spectrum;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import org.waveplan.model.FibreMap;
import org.waveplan.model.Link;
import org.waveplan.model.Network;
import org.waveplan.model.NoDesignException;
import org.waveplan.model.Nodes;
import org.waveplan.model.spectrum.Allocation;
import org.waveplan.model.spectrum.Block;
import org.waveplan.model.spectrum.Mode;
import org.waveplan.model.spectrum.Modes;
import org.waveplan.model.spectrum.Protection;
import org.waveplan.model.spectrum.Request;
import org.waveplan.model.spectrum.RiskGroup;
import org.waveplan.model.spectrum.SpectrumPlan;
import org.waveplan.model.spectrum.SpectrumProblem;
import org.waveplan.testkit.TestRun;

/** Seeded problems that mix every feature. */
final class RandomProblems {
    static final Modes MODES = new Modes(List.of(new Mode("far", 100, 2, 900), new Mode("near", 200, 1, 400)), 0);

    private RandomProblems() {}

    /** Lays a cable for each triple of two nodes and km. */
    static FibreMap cables(int nodes, int... triples) {
        List<Link> links = new ArrayList<>();
        double[] km = new double[triples.length / 3 * 2];
        for (int place = 0; place < triples.length; place += 3) {
            km[links.size()] = triples[place + 2];
            km[links.size() + 1] = triples[place + 2];
            links.add(new Link(triples[place], triples[place + 1]));
            links.add(new Link(triples[place + 1], triples[place]));
        }
        return FibreMap.paired(new Network(Nodes.numbered(nodes), links), km);
    }

    /** A ring with chords, which may be parallel to other cables. */
    static FibreMap mesh(SplittableRandom random, int nodes, int chords, int longestKm) {
        int[] triples = new int[3 * (nodes + chords)];
        for (int cable = 0; cable < nodes + chords; cable++) {
            int from = cable < nodes ? cable : random.nextInt(nodes);
            triples[3 * cable] = from;
            triples[3 * cable + 1] = (from + (cable < nodes ? 1 : random.nextInt(1, nodes))) % nodes;
            triples[3 * cable + 2] = random.nextInt(7) * longestKm / 6;
        }
        return cables(nodes, triples);
    }

    static List<Request> demands(SplittableRandom random, int nodes, int count, int mostProtected) {
        List<Request> demands = new ArrayList<>();
        for (int demand = 0; demand < count; demand++) {
            int source = random.nextInt(nodes);
            int target = (source + random.nextInt(1, nodes)) % nodes;
            Protection protection = demand >= mostProtected
                    ? Protection.NONE
                    : random.nextBoolean()
                            ? Protection.SHARED
                            : List.of(Protection.NONE, Protection.DEDICATED).get(random.nextInt(2));
            demands.add(
                    random.nextInt(4) == 0
                            ? new Request("", source, target, 50, random.nextInt(1, 4), 700, protection)
                            : new Request(source, target, 100 * random.nextInt(1, 3), protection));
        }
        return demands;
    }

    static SpectrumProblem of(long seed, int nodes, int count, int mostProtected) {
        SplittableRandom random = new SplittableRandom(seed);
        FibreMap map = mesh(random, nodes, nodes / 2 + random.nextInt(2), 1200 / nodes);
        List<Request> demands = demands(random, nodes, count, mostProtected);
        boolean duplex = random.nextBoolean();
        SpectrumProblem.Builder problem =
                SpectrumProblem.of(map, MODES, demands).duplex(duplex).nodesFail(random.nextBoolean());
        if (random.nextInt(3) == 0) {
            problem.risks(List.of(new RiskGroup("duct", List.of(random.nextInt(nodes), random.nextInt(nodes + 1)))));
        }
        if (random.nextInt(3) == 0) {
            problem.occupied(random.ints(3, 0, map.fibreCount())
                    .mapToObj(link -> new Block(link, link % 3, 1 + link % 2))
                    .toList());
        }
        if (random.nextInt(3) == 0) {
            problem.goal(SpectrumProblem.Goal.BLOCKED).slots(random.nextInt(2, count + 2));
        }
        if (random.nextInt(3) == 0) {
            live(SpectrumProblem.of(map, MODES, demands).duplex(duplex).build())
                    .ifPresent(live -> problem.live(live).maxChanges(random.nextInt(count)));
        }
        return problem.build();
    }

    /** First fit on one route, with the last demand still to be added. */
    private static Optional<SpectrumPlan> live(SpectrumProblem problem) {
        try {
            List<Optional<Allocation>> live = new ArrayList<>(new TestRun<>(problem)
                    .withParameters(Map.of("paths", 1))
                    .solve(new FirstFitSolver())
                    .best()
                    .allocations());
            live.set(live.size() - 1, Optional.empty());
            return Optional.of(new SpectrumPlan(live));
        } catch (NoDesignException unroutable) {
            return Optional.empty();
        }
    }
}
