package org.waveplan.api.lp;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * A cost to minimise under linear constraints. Variables and constraints are numbered from 0 as they are added, and an
 * infinite limit is no limit. Built by one thread.
 */
public final class LinearProgram {
    /** An unknown between two limits, with its cost a unit. */
    public record Variable(double lower, double upper, double cost, boolean integer) {}

    /** Limits on a sum of terms. */
    public record Constraint(double lower, double upper) {}

    /** A variable's part in a constraint's sum. Terms of the same variable and constraint add up. */
    public record Term(int constraint, int variable, double coefficient) {}

    private final List<Variable> variables = new ArrayList<>();
    private final List<Constraint> constraints = new ArrayList<>();
    private final List<Term> terms = new ArrayList<>();
    private final Map<Integer, Double> hints = new TreeMap<>();

    /** Adds a continuous variable and returns its number. */
    public int addVariable(double lower, double upper, double cost) {
        variables.add(new Variable(lower, upper, cost, false));
        return variables.size() - 1;
    }

    /** Adds a variable that takes whole values and returns its number. */
    public int addIntegerVariable(double lower, double upper, double cost) {
        variables.add(new Variable(lower, upper, cost, true));
        return variables.size() - 1;
    }

    /** Adds a constraint without terms and returns its number. */
    public int addConstraint(double lower, double upper) {
        constraints.add(new Constraint(lower, upper));
        return constraints.size() - 1;
    }

    /** Adds a variable times a coefficient to a constraint's sum. */
    public void addTerm(int constraint, int variable, double coefficient) {
        terms.add(new Term(
                Objects.checkIndex(constraint, constraints.size()),
                Objects.checkIndex(variable, variables.size()),
                coefficient));
    }

    /** Suggests a variable's value in a first solution of a mixed-integer program. Any number may go without. */
    public void hint(int variable, double value) {
        hints.put(Objects.checkIndex(variable, variables.size()), value);
    }

    public List<Variable> variables() {
        return Collections.unmodifiableList(variables);
    }

    public List<Constraint> constraints() {
        return Collections.unmodifiableList(constraints);
    }

    public List<Term> terms() {
        return Collections.unmodifiableList(terms);
    }

    /** Returns the suggested values by variable, in ascending order. */
    public Map<Integer, Double> hints() {
        return Collections.unmodifiableMap(hints);
    }
}
