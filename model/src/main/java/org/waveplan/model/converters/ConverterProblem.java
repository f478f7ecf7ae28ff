package org.waveplan.model.converters;

import java.util.List;
import java.util.stream.IntStream;
import org.waveplan.model.BadInputException;
import org.waveplan.model.InvalidDesignException;
import org.waveplan.model.Network;
import org.waveplan.model.Problem;
import org.waveplan.model.Traffic;

/** Place {@code count} wavelength converters so that the fewest calls on fixed routes are blocked. */
public final class ConverterProblem implements Problem<Placement> {
    public static final String KIND = "converters";

    private final Network network;
    private final Traffic traffic;
    private final int wavelengths;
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

    /** Poses the problem with the sites that are allowed, and those already equipped, which count among the converters. */
    public ConverterProblem(
            Network network,
            Traffic traffic,
            int wavelengths,
            int count,
            List<Integer> candidates,
            List<Integer> fixed) {
        if (wavelengths < 1 || count < fixed.size() || count > network.size()) {
            throw new BadInputException(count + " converters on " + wavelengths + " wavelengths are impossible");
        }
        this.network = network;
        this.traffic = traffic;
        this.wavelengths = wavelengths;
        this.count = count;
        this.candidates = List.copyOf(candidates);
        this.fixed = List.copyOf(fixed);
    }

    public Network network() {
        return network;
    }

    /** Returns the offered load of each pair, in Erlangs. */
    public Traffic traffic() {
        return traffic;
    }

    public int wavelengths() {
        return wavelengths;
    }

    public int count() {
        return count;
    }

    public List<Integer> candidates() {
        return candidates;
    }

    public List<Integer> fixed() {
        return fixed;
    }

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public void validate(Placement design) {
        if (design.count() != count || !fixed.stream().allMatch(design::contains)) {
            throw new InvalidDesignException("the placement is not " + count + " nodes that include the fixed ones");
        }
        for (int node : design.toArray()) {
            if (!candidates.contains(node) && !fixed.contains(node)) {
                throw new InvalidDesignException("node " + node + " is no candidate site");
            }
        }
    }

    @Override
    public double objective(Placement design) {
        return BlockingFormula.blocking(this, design);
    }
}
