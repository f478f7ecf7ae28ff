package org.waveplan.problem.rwa;

import java.io.PrintWriter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import org.waveplan.api.input.NodeNames;
import org.waveplan.api.problem.Result;
import org.waveplan.api.problem.Task;
import org.waveplan.model.Demand;
import org.waveplan.model.InvalidDesignException;
import org.waveplan.model.Lightpath;
import org.waveplan.model.NoDesignException;
import org.waveplan.model.NodePath;
import org.waveplan.model.rwa.Lighting;
import org.waveplan.model.rwa.RwaProblem;
import org.waveplan.problem.rwa.lighting.LightingSummary;

/** A search for the fewest wavelengths, which fails if they are more than the user has. */
record RwaTask(RwaProblem problem) implements Task<RwaProblem, Lighting> {
    @Override
    public String objectiveName() {
        return "wavelengths";
    }

    /** Matches nodes by name and lightpaths by their ends, so demands may have been reordered or removed. */
    @Override
    public Lighting adopt(Result<RwaProblem, Lighting> earlier) {
        int[] indexes = NodeNames.resolve(
                problem.network().nodes(), earlier.problem().network().nodes().names(), "--start");
        Map<Demand, Queue<Lightpath>> byEnds = new HashMap<>();
        for (Lightpath old : earlier.design().lightpaths()) {
            NodePath path = NodePath.of(Arrays.stream(old.path().toArray())
                    .map(node -> indexes[node])
                    .toArray());
            byEnds.computeIfAbsent(new Demand(path.source(), path.target()), ends -> new ArrayDeque<>())
                    .add(new Lightpath(path, old.wavelength()));
        }
        List<Lightpath> lightpaths = new ArrayList<>();
        for (Demand demand : problem.demands()) {
            Queue<Lightpath> unused = byEnds.get(demand);
            if (unused == null || unused.isEmpty()) {
                throw new InvalidDesignException("it has too few lightpaths for "
                        + problem.network().nodes().describe(demand.source(), demand.target())
                        + "; give it the same demands, or leave --start out");
            }
            lightpaths.add(unused.remove());
        }
        return new Lighting(lightpaths);
    }

    @Override
    public Result<RwaProblem, Lighting> conclude(Result<RwaProblem, Lighting> result) {
        int limit = problem.wavelengthLimit().orElse(Integer.MAX_VALUE);
        int reached = result.design().wavelengths();
        if (reached <= limit) {
            return result;
        }
        int bound = (int) Math.ceil(result.lowerBound());
        String remedy = bound > limit
                ? "add wavelengths or fibres"
                : "add wavelengths, or give --rwa auto more --time or --steps";
        throw new NoDesignException(
                "--wavelengths is " + limit + ", but the best lighting found needs " + reached
                        + " and the lower bound is " + bound + "; " + remedy,
                bound > limit);
    }

    @Override
    public void describe(Result<RwaProblem, Lighting> result, PrintWriter out) {
        LightingSummary.print(problem.network(), result.design(), out);
    }
}
