package org.waveplan.search.genetic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.waveplan.api.Context;
import org.waveplan.search.Budget;
import org.waveplan.search.Workers;

/**
 * The generation loop. One thread breeds, and all workers evaluate the genomes that the last generation did not have, so
 * a run repeats whatever the timing. Genomes are immutable, and are told apart by {@code equals}.
 */
public final class Evolution<G> {
    /** Finds a genome's cost on a worker's thread. The individual may have another genome, if this one needs repair. */
    public interface Evaluation<G> {
        Individual<G> of(int worker, G genome);
    }

    /** A cost this many times the best is no measure, but a mark on a design that breaks a rule. */
    private static final double PENALTY_FACTOR = 1e15;

    private final Context context;
    private final Workers workers;
    private final Evaluation<G> evaluation;
    private List<Individual<G>> individuals = List.of();

    public Evolution(Context context, Workers workers, Evaluation<G> evaluation) {
        this.context = context;
        this.workers = workers;
        this.evaluation = evaluation;
    }

    /**
     * Evolves the founders, a generation for each step of the budget.
     *
     * @param breed returns the next generation's genomes
     * @param goOn called after every generation, the founders' included, to take note of it and say whether to go on
     */
    public void run(List<G> founders, Budget budget, Supplier<List<G>> breed, BooleanSupplier goOn) {
        replaceWith(founders);
        while (goOn.getAsBoolean() && budget.step()) {
            replaceWith(breed.get());
        }
    }

    /** Makes these the present generation. Once the run is stopped, new genomes but the first count as unusable. */
    public void replaceWith(List<G> genomes) {
        Map<G, Individual<G>> known = new HashMap<>();
        individuals.forEach(individual -> known.put(individual.genome(), individual));
        List<Individual<G>> fresh = new ArrayList<>();
        for (G genome : genomes) {
            Individual<G> unevaluated = new Individual<>(genome, Double.POSITIVE_INFINITY);
            if (known.putIfAbsent(genome, unevaluated) == null) {
                fresh.add(unevaluated);
            }
        }
        List<Individual<G>> evaluated = new ArrayList<>(fresh);
        if (!fresh.isEmpty()) {
            workers.forEach(fresh.size(), (worker, item) -> {
                if (item == 0 || !context.stopped()) {
                    evaluated.set(item, evaluation.of(worker, fresh.get(item).genome()));
                }
            });
        }
        for (int item = 0; item < fresh.size(); item++) {
            known.put(fresh.get(item).genome(), evaluated.get(item));
        }
        individuals = genomes.stream().map(known::get).toList();
    }

    public List<Individual<G>> individuals() {
        return individuals;
    }

    /** Returns the present generation's cheapest individual; of several, the first. */
    public Individual<G> best() {
        return individuals.stream()
                .min(Comparator.comparingDouble(Individual::cost))
                .orElseThrow();
    }

    /** Returns the present generation's costs, without infinite ones and penalties that would drown the rest. */
    public DoubleSummaryStatistics costs() {
        double penalty = PENALTY_FACTOR * (Math.abs(best().cost()) + 1);
        return individuals.stream()
                .mapToDouble(Individual::cost)
                .filter(cost -> cost < penalty)
                .summaryStatistics();
    }
}
