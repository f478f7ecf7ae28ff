package org.waveplan.problem.dynamic.options;

import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.waveplan.model.BadInputException;
import org.waveplan.problem.dynamic.simulation.Schedule;
import picocli.CommandLine.Option;

/** The options that say how long to simulate. */
public final class LengthOptions {
    private static final long USUAL_CALLS = 1_000_000;
    private static final long MOST_CALLS = 1_000_000_000_000_000L;
    private static final int MOST_REPLICATIONS = 100_000;

    /** A target needs about so many blocked calls to be measured well, and to be measured at all. */
    private static final int USUAL_BLOCKED_CALLS = 200;

    private static final int FEWEST_BLOCKED_CALLS = 10;

    @Option(
            names = "--calls",
            paramLabel = "N",
            order = 30,
            description =
                    "The calls to count at each load, in all replications together; --steps does the same (default: 1000000).")
    private @Nullable Long calls;

    @Option(
            names = "--warm-up",
            paramLabel = "N",
            order = 31,
            description =
                    "The calls of each replication before counting starts (default: 10 times the load, at least 3000; none for a trace).")
    private @Nullable Long warmUp;

    @Option(
            names = "--replications",
            paramLabel = "R",
            order = 32,
            description =
                    "Independent runs that share the calls and use the cores (default: a power of 2 that leaves each 100000 calls and 10 times its warm-up).")
    private @Nullable Integer replications;

    /** Returns the calls to count at a given load. */
    public long calls(OptionalLong steps) {
        return given(steps).orElse(USUAL_CALLS);
    }

    /** Returns the calls of a full run in search of a target. */
    public long callsFor(double target, OptionalLong steps) {
        long count = given(steps).orElse(Math.max(USUAL_CALLS, Math.round(USUAL_BLOCKED_CALLS / target)));
        long fewest = Math.round(FEWEST_BLOCKED_CALLS / target);
        if (count < fewest) {
            throw new BadInputException(
                    "--calls is " + count + ", too few to measure the --target; give " + fewest + " or more");
        }
        return count;
    }

    public Schedule schedule(long counted, double erlangs) {
        return Schedule.of(
                counted,
                erlangs,
                warmUp == null ? OptionalLong.empty() : OptionalLong.of(warmUp),
                replications == null ? OptionalInt.empty() : OptionalInt.of(replications));
    }

    public Schedule scheduleOfTrace(int listed, OptionalLong steps) {
        long most = given(steps).orElse(MOST_CALLS);
        long skipped = warmUp == null ? 0 : warmUp;
        if (replications != null && replications != 1) {
            throw new BadInputException("a trace is one replication; leave --replications out");
        }
        if (skipped >= listed) {
            throw new BadInputException("--warm-up is " + skipped + ", which leaves none of the trace's " + listed
                    + " calls to count; give less");
        }
        return Schedule.ofTrace(Math.min(most, listed - skipped), skipped);
    }

    private OptionalLong given(OptionalLong steps) {
        requireWithin("--calls", calls, 1, MOST_CALLS);
        requireWithin("--steps", steps.orElse(1), 1, MOST_CALLS);
        requireWithin("--warm-up", warmUp, 0, MOST_CALLS);
        requireWithin("--replications", replications, 1, MOST_REPLICATIONS);
        return LongStream.concat(steps.stream(), calls == null ? LongStream.empty() : LongStream.of(calls))
                .min();
    }

    private static void requireWithin(String option, @Nullable Number value, long least, long most) {
        if (value != null && (value.longValue() < least || value.longValue() > most)) {
            throw new BadInputException(option + " is " + value + "; give " + least + " to " + most);
        }
    }
}
