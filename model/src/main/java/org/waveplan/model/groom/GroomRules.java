package org.waveplan.model.groom;

import java.util.List;
import org.waveplan.model.InvalidDesignException;
import org.waveplan.model.NodePath;
import org.waveplan.model.Traffic;
import org.waveplan.model.topology.Route;

/** What makes a grooming valid. */
final class GroomRules {
    /** A load may exceed its room, and a carried volume differ from its demand, by this share. */
    private static final double TOLERANCE = 1e-6;

    private GroomRules() {}

    /** Returns a volume in lightpaths, less both tolerances, so that a bound holds for every design that passes. */
    static double surelyFilled(GroomProblem problem, double volume) {
        return volume / problem.capacity() * (1 - 2 * TOLERANCE);
    }

    static void validate(GroomProblem problem, Grooming design) {
        design.trunks().forEach(trunk -> validate(problem, trunk));
        if (design.lightpaths() > Integer.MAX_VALUE) {
            throw new InvalidDesignException(design.lightpaths() + " lightpaths are too many to count");
        }
        problem.maxChanges().ifPresent(limit -> {
            if (problem.takenDown(design) > limit) {
                throw new InvalidDesignException("the design takes down " + problem.takenDown(design)
                        + " lightpaths, and the limit is " + limit);
            }
        });
        int matrices = problem.matrices().size();
        if (design.routes().size() != matrices) {
            throw new InvalidDesignException(
                    "the design has routes for " + design.routes().size() + " matrices, not " + matrices);
        }
        int[] counts = problem.counts(design.trunks());
        for (int matrix = 0; matrix < matrices; matrix++) {
            String where = matrices == 1 ? "" : " in matrix " + (matrix + 1);
            validate(
                    problem,
                    counts,
                    problem.matrices().get(matrix),
                    design.routes().get(matrix),
                    where);
        }
    }

    private static void validate(GroomProblem problem, Trunk trunk) {
        if (!problem.isPair(trunk.from(), trunk.to())) {
            throw new InvalidDesignException(
                    "lightpaths join " + trunk.from() + " and " + trunk.to() + ", which are not two nodes");
        }
        String pair = problem.nodes().describe(trunk.from(), trunk.to());
        if (trunk.count() < 1) {
            throw new InvalidDesignException(pair + " has " + trunk.count() + " lightpaths");
        }
        if (!problem.allows(trunk.from(), trunk.to())) {
            throw new InvalidDesignException("the lightpath " + pair + " is out of reach");
        }
    }

    private static void validate(
            GroomProblem problem, int[] counts, Traffic traffic, List<Route> routes, String where) {
        int size = problem.size();
        double[] carried = new double[size * size];
        double[] loads = new double[size * size];
        for (Route route : routes) {
            NodePath path = route.path();
            path.requireSimple(size);
            if (!Double.isFinite(route.volume()) || route.volume() < 0) {
                throw new InvalidDesignException("route " + path + where + " has the volume " + route.volume());
            }
            carried[path.source() * size + path.target()] += route.volume();
            for (int hop = 0; hop < path.hops(); hop++) {
                loads[path.node(hop) * size + path.node(hop + 1)] += route.volume();
            }
        }
        for (int from = 0; from < size; from++) {
            for (int to = 0; to < size; to++) {
                int cell = from * size + to;
                double wanted = traffic.volume(from, to);
                if (from != to && Math.abs(carried[cell] - wanted) > TOLERANCE * wanted) {
                    throw new InvalidDesignException("demand " + problem.nodes().describe(from, to) + where + " is "
                            + wanted + " but " + carried[cell] + " is carried");
                }
                double room = counts[cell] * problem.capacity();
                if (loads[cell] > room * (1 + TOLERANCE)) {
                    throw new InvalidDesignException(problem.nodes().describe(from, to) + " carries " + loads[cell]
                            + where + " and has room for " + room);
                }
            }
        }
    }
}
