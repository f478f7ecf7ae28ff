package org.waveplan.search.topology.rewire;

import java.util.SplittableRandom;
import org.waveplan.model.topology.TopologyProblem;
import org.waveplan.search.parallel.Phase;
import org.waveplan.search.parallel.SearchThread;

/**
 * Simulated annealing on links. The threshold of each move is drawn before the move is measured, so that the energy can
 * give up early. Cooling is geometric, in shares of a melting point that a {@link TemperatureCalibration} finds beforehand; steering
 * the acceptance all the way down would melt each deep minimum again. For one thread.
 */
public final class Annealer {
    /**
     * A cooling schedule.
     *
     * @param melting the share of the phase in which to find the melting point; with 0 the last one found is used
     * @param first the temperature after that, as a share of the melting point
     * @param last the temperature at the end
     */
    public record Cooling(double melting, double first, double last) {
        /** Forgets the start, and freezes. */
        public static final Cooling FROM_MELT = new Cooling(0.1, 0.8, 0.2);
    }

    private static final double SAME_ENERGY = 1e-12;
    private static final int MOVES_PER_TEMPERATURE = 16;
    private static final int MOVES_PER_MIX = 2048;

    private final TopologyProblem problem;
    private final OldLinks oldLinks;
    private final SearchThread<?> thread;
    private final TemperatureCalibration calibration;
    private final Move gauge;

    public Annealer(TopologyProblem problem, SearchThread<?> thread) {
        this.problem = problem;
        this.oldLinks = new OldLinks(problem);
        this.thread = thread;
        this.calibration = new TemperatureCalibration(problem.size() * problem.degree());
        this.gauge = problem.degree() == 1 ? Move.THREE_LINKS : Move.TWO_LINKS;
    }

    /** Anneals from these heads for the phase, and returns the heads of the lowest energy that it met. */
    public int[] anneal(int[] start, Energy measure, Cooling cooling, Phase phase) {
        SplittableRandom random = thread.random();
        Rewiring links = new Rewiring(problem, oldLinks, start, random);
        MoveMix mix = new MoveMix();
        int[] best = start.clone();
        double energy = measure.reset(start);
        double lowest = energy;
        double done = 0;
        double warmth = 1;
        long moveEffort = 100 + (oldLinks.limiting() ? 2L * start.length : start.length / 4);
        for (long count = 0; phase.goOn(); count++) {
            if (count % MOVES_PER_TEMPERATURE == 0) {
                done = phase.done();
                double cooled = (done - cooling.melting()) / (1 - cooling.melting());
                warmth = cooled < 0 ? 1 : cooling.first() * Math.pow(cooling.last() / cooling.first(), cooled);
            }
            if (count % MOVES_PER_MIX == 0) {
                mix.adapt();
            }
            thread.effort().add(moveEffort);
            Move move = mix.draw(random);
            if (!links.propose(move)) {
                continue;
            }
            double temperature = warmth * calibration.meltingPoint() * Math.abs(energy) / start.length;
            double threshold = energy + temperature * random.nextExponential();
            double proposed = measure.ofProposal(links, threshold);
            boolean accepted = proposed <= threshold;
            double change = accepted && Double.isFinite(energy) ? proposed - energy : 0;
            boolean neutral = accepted && Math.abs(change) <= SAME_ENERGY * Math.abs(energy);
            if (done < cooling.melting() && move == gauge && !neutral) {
                calibration.observe(accepted, done / cooling.melting());
            }
            if (accepted) {
                mix.reward(change);
                links.accept();
                measure.accepted(links);
                energy = proposed;
                if (energy < lowest) {
                    lowest = energy;
                    System.arraycopy(links.current(), 0, best, 0, best.length);
                }
            }
        }
        return best;
    }
}
