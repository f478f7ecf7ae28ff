package org.waveplan.search.blocking.bound;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.waveplan.model.Link;
import org.waveplan.model.converters.ConverterProblem;
import org.waveplan.model.converters.Placement;
import org.waveplan.search.Ordering;

/** A choice that is left to make: some nodes are taken, and the other converters go to open sites. Immutable. */
public final class Sites {
    private final int[] taken;
    private final int[] open;
    private final int toPlace;

    /** Takes over both arrays. {@code count} includes the taken nodes. */
    public Sites(int[] taken, int[] open, int count) {
        this.taken = taken;
        this.open = open;
        this.toPlace = count - taken.length;
    }

    /** Returns the problem's choice, with the open sites in the network's order. */
    public static Sites of(ConverterProblem problem) {
        return new Sites(
                problem.fixed().stream().mapToInt(Integer::intValue).toArray(),
                problem.candidates().stream()
                        .filter(node -> !problem.fixed().contains(node))
                        .mapToInt(Integer::intValue)
                        .toArray(),
                problem.count());
    }

    /** Returns the choice that these decisions leave, of fewer converters if too few sites are open. */
    public static Sites of(Decision[] decisions, int count) {
        int[] taken = Decision.CONVERTER.nodesIn(decisions);
        int[] open = Decision.OPEN.nodesIn(decisions);
        return new Sites(taken, open, Math.min(count, taken.length + open.length));
    }

    /** Returns the problem's choice, with the open sites that most calls pass through first. */
    public static Sites busiestFirst(ConverterProblem problem) {
        int size = problem.network().size();
        double[] transit = new double[size];
        for (Link link : problem.network().links().stream().distinct().toList()) {
            transit[link.to()] += problem.wavelengths() * problem.linkLoad(link.from(), link.to());
        }
        for (int cell = 0; cell < size * size; cell++) {
            transit[cell % size] -= problem.traffic().volume(cell / size, cell % size);
        }
        Sites sites = of(problem);
        int[] ordered = Ordering.descending(Arrays.stream(sites.open), node -> transit[node])
                .toArray();
        return new Sites(sites.taken, ordered, problem.count());
    }

    public int[] taken() {
        return taken.clone();
    }

    public int[] open() {
        return open.clone();
    }

    /** Returns the ways to choose, as indexes into the open sites. */
    public Combinations choices() {
        return new Combinations(open.length, toPlace);
    }

    /** Returns the taken nodes and the open sites at these indexes. */
    public Placement placement(int[] choice) {
        int[] nodes = Arrays.copyOf(taken, taken.length + choice.length);
        for (int index = 0; index < choice.length; index++) {
            nodes[taken.length + index] = open[choice[index]];
        }
        return Placement.of(nodes);
    }

    /** Returns the placement on the first open sites. */
    public Placement first() {
        return placement(choices().at(BigInteger.ZERO));
    }

    /** Returns the indexes of the open sites that a placement uses, ascending. */
    public int[] choiceOf(Placement placement) {
        return IntStream.range(0, open.length)
                .filter(index -> placement.contains(open[index]))
                .toArray();
    }
}
