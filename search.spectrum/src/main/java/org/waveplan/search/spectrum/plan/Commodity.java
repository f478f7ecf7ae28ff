package org.waveplan.search.spectrum.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.waveplan.model.spectrum.Mode;
import org.waveplan.model.spectrum.Protection;
import org.waveplan.model.spectrum.Request;
import org.waveplan.model.spectrum.SpectrumProblem;

/** Demands that are alike in every respect, and so have the same choice of routes. Immutable. */
public final class Commodity {
    /** The width of a route that is out of reach. */
    public static final int OUT_OF_REACH = Integer.MAX_VALUE;

    private final int index;
    private final Request request;
    private final int[] demands;
    /** The widths that are worth having, ascending, each with a longer reach than the one before. */
    private final int[] widths;

    private final double[] reaches;

    Commodity(SpectrumProblem problem, int index, List<Integer> demands) {
        this.index = index;
        this.demands = demands.stream().mapToInt(Integer::intValue).toArray();
        request = problem.demands().get(this.demands[0]);
        int widest =
                problem.goal() == SpectrumProblem.Goal.BLOCKED ? problem.slots().orElseThrow() : Integer.MAX_VALUE;
        List<Integer> useful = new ArrayList<>();
        IntStream.range(0, request.hasOwnWidth() ? 1 : problem.modes().size())
                .boxed()
                .filter(mode -> problem.width(request, mode) <= widest)
                .sorted(Comparator.<Integer>comparingInt(mode -> problem.width(request, mode))
                        .thenComparingDouble(mode -> -problem.reach(request, mode)))
                .forEachOrdered(mode -> {
                    if (useful.isEmpty()
                            || problem.reach(request, mode) > problem.reach(request, useful.get(useful.size() - 1))) {
                        useful.add(mode);
                    }
                });
        widths = useful.stream().mapToInt(mode -> problem.width(request, mode)).toArray();
        reaches = useful.stream()
                .mapToDouble(mode -> problem.reach(request, mode))
                .toArray();
    }

    public int index() {
        return index;
    }

    /** Returns the first of the demands, which stands for all. */
    public Request request() {
        return request;
    }

    public int source() {
        return request.source();
    }

    public int target() {
        return request.target();
    }

    public boolean isProtected() {
        return request.isProtected();
    }

    public boolean shares() {
        return request.protection() == Protection.SHARED;
    }

    public int count() {
        return demands.length;
    }

    public int demand(int member) {
        return demands[member];
    }

    /** Returns the least width on a route of this length, or {@link #OUT_OF_REACH}. */
    public int width(double km) {
        for (int tier = 0; tier < widths.length; tier++) {
            if (km <= reaches[tier] + Mode.REACH_TOLERANCE) {
                return widths[tier];
            }
        }
        return OUT_OF_REACH;
    }

    /** Returns every width that {@link #width} can give, in ascending order. */
    public IntStream widths() {
        return IntStream.of(widths);
    }

    /** Returns the reach of each of the {@link #widths}. */
    public double[] reaches() {
        return reaches.clone();
    }

    /** Returns the longest route in km, or a negative number if no mode fits into the band. */
    public double reach() {
        return reaches.length == 0 ? -1 : reaches[reaches.length - 1];
    }
}
