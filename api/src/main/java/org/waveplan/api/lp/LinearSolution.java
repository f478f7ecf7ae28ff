package org.waveplan.api.lp;

/** What a {@link LinearSolver} found. Immutable. */
public final class LinearSolution {
    /** How a solve ended. */
    public enum Status {
        /** The values are optimal, within the solver's tolerances. */
        OPTIMAL,
        /** A limit was reached, and the values are the best found. */
        FEASIBLE,
        /** No values satisfy the constraints. */
        INFEASIBLE,
        /** There are no values: a limit came first, the program is unbounded, or the solver gave up. */
        UNSOLVED
    }

    private final Status status;
    private final double objective;
    private final double bound;
    private final double[] values;
    private final double[] duals;

    /** Copies the arrays; each is empty where the solver has nothing to put in it. */
    public LinearSolution(Status status, double objective, double bound, double[] values, double[] duals) {
        this.status = status;
        this.objective = objective;
        this.bound = bound;
        this.values = values.clone();
        this.duals = duals.clone();
    }

    /** Returns an outcome without values or a bound. */
    public static LinearSolution none(Status status) {
        return new LinearSolution(
                status, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, new double[0], new double[0]);
    }

    public Status status() {
        return status;
    }

    /** Says whether {@link #value} may be called. */
    public boolean hasValues() {
        return status == Status.OPTIMAL || status == Status.FEASIBLE;
    }

    /** Returns the cost of the values, or positive infinity without any. */
    public double objective() {
        return objective;
    }

    /** Returns a lower bound on the optimum, within the solver's tolerances, or negative infinity. */
    public double bound() {
        return bound;
    }

    /** Returns a variable's value, if the solution {@linkplain #hasValues has values}. */
    public double value(int variable) {
        return values[variable];
    }

    /**
     * Says whether {@link #dual} may be called. Only an optimal solution of a program without integer variables has
     * duals, and a solver's method for large programs may give none.
     */
    public boolean hasDuals() {
        return duals.length > 0;
    }

    /** Returns how fast the optimum rises with a constraint's limit. */
    public double dual(int constraint) {
        return duals[constraint];
    }
}
