package org.waveplan.lp.ortools;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.waveplan.api.lp.Limits;
import org.waveplan.api.lp.LinearProgram;
import org.waveplan.api.lp.LinearProgram.Constraint;
import org.waveplan.api.lp.LinearProgram.Term;
import org.waveplan.api.lp.LinearProgram.Variable;
import org.waveplan.api.lp.LinearSolution;
import org.waveplan.api.lp.LinearSolution.Status;

/** One program's way through native code: copied in, solved, read back and freed. Another thread may interrupt it. */
final class NativeSolve implements Callable<LinearSolution> {
    /** OR-Tools would call a mixed-integer solution optimal at a gap of 0.01%. */
    private static final double OPTIMAL_GAP = 1e-8;

    private final List<Variable> variables;
    private final List<Constraint> constraints;
    private final List<Term> terms;
    private final Map<Integer, Double> hints;
    private final Backend backend;
    private final Limits limits;
    private final long startNanos = System.nanoTime();

    private @Nullable MPSolver running;
    private boolean finished;
    private volatile boolean interrupted;

    /** Copies the program, since a solve that cannot be interrupted outlives its caller's wait. */
    NativeSolve(LinearProgram program, Backend backend, Limits limits) {
        variables = List.copyOf(program.variables());
        constraints = List.copyOf(program.constraints());
        terms = List.copyOf(program.terms());
        hints = new TreeMap<>(program.hints());
        this.backend = backend;
        this.limits = limits;
    }

    double secondsLeft() {
        return limits.seconds() - (System.nanoTime() - startNanos) / 1e9;
    }

    /** Asks the solver to return, and tells whether it is one that listens. */
    synchronized boolean interrupt() {
        interrupted = true;
        return finished || (running != null && running.interruptSolve());
    }

    private synchronized void setRunning(@Nullable MPSolver solver) {
        running = solver;
        finished = solver == null;
    }

    @Override
    public LinearSolution call() {
        NativeLibraries.require();
        MPSolver solver = MPSolver.createSolver(backend.solverId);
        MPSolverParameters parameters = new MPSolverParameters();
        try {
            MPVariable[] columns = addVariables(solver);
            MPConstraint[] rows = addConstraints(solver, columns);
            if (interrupted || secondsLeft() <= 0) {
                return LinearSolution.none(Status.UNSOLVED);
            }
            configure(solver, parameters, columns);
            setRunning(solver);
            return read(solver.solve(parameters), solver.objective(), columns, rows);
        } finally {
            setRunning(null);
            parameters.delete();
            solver.delete();
        }
    }

    private MPVariable[] addVariables(MPSolver solver) {
        MPObjective objective = solver.objective();
        MPVariable[] columns = new MPVariable[variables.size()];
        for (int index = 0; index < columns.length && !interrupted; index++) {
            Variable variable = variables.get(index);
            columns[index] = solver.makeVar(variable.lower(), variable.upper(), variable.integer(), "");
            if (variable.cost() != 0) {
                objective.setCoefficient(columns[index], variable.cost());
            }
        }
        return columns;
    }

    private MPConstraint[] addConstraints(MPSolver solver, MPVariable[] columns) {
        MPConstraint[] rows = constraints.stream()
                .map(constraint -> solver.makeConstraint(constraint.lower(), constraint.upper()))
                .toArray(MPConstraint[]::new);
        for (int index = 0; index < terms.size() && !interrupted; index++) {
            Term term = terms.get(index);
            MPConstraint row = rows[term.constraint()];
            MPVariable column = columns[term.variable()];
            row.setCoefficient(column, row.getCoefficient(column) + term.coefficient());
        }
        return rows;
    }

    private void configure(MPSolver solver, MPSolverParameters parameters, MPVariable[] columns) {
        solver.suppressOutput();
        solver.setSolverSpecificParametersAsString(backend.options(limits));
        if (Double.isFinite(limits.seconds())) {
            solver.setTimeLimit(Math.max(1, (long) (1000 * secondsLeft())));
        }
        if (backend == Backend.SCIP) {
            parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, OPTIMAL_GAP);
            solver.setHint(
                    hints.keySet().stream().map(index -> columns[index]).toArray(MPVariable[]::new),
                    hints.values().stream().mapToDouble(Double::doubleValue).toArray());
        }
    }

    private LinearSolution read(
            MPSolver.ResultStatus ended, MPObjective objective, MPVariable[] columns, MPConstraint[] rows) {
        boolean optimal = ended == MPSolver.ResultStatus.OPTIMAL;
        // A simplex method that runs out of time says FEASIBLE whether its values are so or not.
        if (!optimal && (ended != MPSolver.ResultStatus.FEASIBLE || backend != Backend.SCIP)) {
            return LinearSolution.none(ended == MPSolver.ResultStatus.INFEASIBLE ? Status.INFEASIBLE : Status.UNSOLVED);
        }
        return new LinearSolution(
                optimal ? Status.OPTIMAL : Status.FEASIBLE,
                objective.value(),
                backend == Backend.SCIP ? objective.bestBound() : objective.value(),
                Arrays.stream(columns).mapToDouble(MPVariable::solutionValue).toArray(),
                backend.givesDuals()
                        ? Arrays.stream(rows)
                                .mapToDouble(MPConstraint::dualValue)
                                .toArray()
                        : new double[0]);
    }
}
