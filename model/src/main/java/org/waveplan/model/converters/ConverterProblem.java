package org.waveplan.model.converters;

import java.util.Collections;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waveplan.model.BadInputException;
import org.waveplan.model.InvalidDesignException;
import org.waveplan.model.Network;
import org.waveplan.model.Problem;
import org.waveplan.model.Traffic;

/**
 * Place {@code count} wavelength converters so that the fewest calls on fixed routes are blocked. The objective is the
 * blocking probability of Siregar, Takagi and Zhang, "Optimal Wavelength Converter Placement in Optical Networks by
 * Genetic Algorithm", in which parallel fibres count as one. Immutable.
 */
public final class ConverterProblem implements Problem<Placement> {
    /** What a service names as its {@code problem} to work on this one. */
    public static final String KIND = "converters";

    private final BlockingFormula formula;
    private final int count;
    private final List<Integer> candidates;
    private final List<Integer> fixed;

    /** Poses the problem with every node as a candidate site. */
    public ConverterProblem(Network network, Traffic traffic, int wavelengths, int count) {
        this(
                network,
                traffic,
                wavelengths,
                count,
                IntStream.range(0, network.size()).boxed().toList(),
                List.of());
    }

    /**
     * Poses the problem with the sites that are allowed, and those already equipped, which count among the converters
     * and need not be candidates.
     *
     * @throws BadInputException if the count does not fit the sites, there is no traffic, a pair with traffic has no
     *     route, or a link's load per wavelength reaches 1
     */
    public ConverterProblem(
            Network network,
            Traffic traffic,
            int wavelengths,
            int count,
            List<Integer> candidates,
            List<Integer> fixed) {
        this(new BlockingFormula(network, traffic, wavelengths), count, candidates, fixed);
    }

    private ConverterProblem(BlockingFormula formula, int count, List<Integer> candidates, List<Integer> fixed) {
        this.formula = formula;
        this.count = count;
        this.candidates = List.copyOf(new TreeSet<>(candidates));
        this.fixed = List.copyOf(new TreeSet<>(fixed));
        List<Integer> sites =
                Stream.concat(candidates.stream(), fixed.stream()).distinct().toList();
        for (int site : sites) {
            if (site < 0 || site >= formula.network.size()) {
                throw new BadInputException("site " + site + " is none of the " + formula.network.size() + " nodes");
            }
        }
        if (count < this.fixed.size() || count > sites.size()) {
            throw new BadInputException("cannot place " + count + " converters on " + sites.size() + " allowed sites"
                    + (fixed.isEmpty() ? "" : ", counting the " + this.fixed.size() + " already equipped")
                    + "; give a count from " + this.fixed.size() + " to " + sites.size());
        }
    }

    /** Returns the same problem for another number of converters, without routing it again. */
    public ConverterProblem withCount(int converters) {
        return new ConverterProblem(formula, converters, candidates, fixed);
    }

    public Network network() {
        return formula.network;
    }

    /** Returns the offered load of each pair, in Erlangs. */
    public Traffic traffic() {
        return formula.traffic;
    }

    /** Returns the number of wavelengths on each link. */
    public int wavelengths() {
        return formula.wavelengths;
    }

    /** Returns the number of converters, the fixed ones included. */
    public int count() {
        return count;
    }

    /** Returns the nodes that may get a converter, ascending. */
    public List<Integer> candidates() {
        return candidates;
    }

    /** Returns the nodes that have a converter in every placement, ascending. */
    public List<Integer> fixed() {
        return fixed;
    }

    public FixedRoutes routes() {
        return formula.routes;
    }

    /** Returns the load per wavelength of the link between two nodes, which is below 1; 0 where there is no link. */
    public double linkLoad(int from, int to) {
        return formula.linkLoad[from][to];
    }

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public void validate(Placement design) {
        if (design.count() != count) {
            throw new InvalidDesignException("the placement has " + design.count() + " converters, not " + count);
        }
        for (int node : design.toArray()) {
            if (node >= network().size()) {
                throw new InvalidDesignException(
                        "site " + node + " is none of the " + network().size() + " nodes");
            }
            if (Collections.binarySearch(candidates, node) < 0 && Collections.binarySearch(fixed, node) < 0) {
                throw new InvalidDesignException(network().nodes().name(node) + " is no candidate site");
            }
        }
        for (int node : fixed) {
            if (!design.contains(node)) {
                throw new InvalidDesignException(
                        "the placement leaves out " + network().nodes().name(node) + ", which is already equipped");
            }
        }
    }

    /** Returns the share of calls that are blocked, for a placement of any size. */
    @Override
    public double objective(Placement design) {
        return formula.blocking(design);
    }

    /** Returns, by source, the probability that a call to this target is blocked. */
    public double[] blockingTo(int target, Placement design) {
        return formula.blockingTo(target, design);
    }
}
