package org.waveplan.problem.groom;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.waveplan.api.report.Words;
import org.waveplan.model.BadInputException;
import org.waveplan.model.Certificate;
import org.waveplan.model.Link;
import org.waveplan.model.Traffic;
import org.waveplan.model.groom.GroomProblem;

/**
 * What one design for several matrices saves against a design for each pair's peak. The latter is taken at its proven
 * lower bound, so that the saving is never overstated.
 */
record PeakPlanning(long leastForPeaks, long lightpaths) {
    static PeakPlanning of(GroomProblem problem, long lightpaths) {
        try {
            GroomProblem peaks =
                    new GroomProblem(List.of(peaks(problem.matrices())), problem.capacity(), problem.duplex());
            if (problem.restricted()) {
                peaks = peaks.restrictedTo(allowedPairs(problem));
            }
            return new PeakPlanning(
                    (long) peaks.growing(problem.inPlace(), problem.maxChanges())
                            .provenBy(Certificate.EMPTY),
                    lightpaths);
        } catch (BadInputException tooMuchTraffic) {
            return new PeakPlanning(0, lightpaths);
        }
    }

    /** Returns the matrix of each pair's largest volume. */
    static Traffic peaks(List<Traffic> matrices) {
        double[] peaks = matrices.get(0).toArray();
        for (Traffic matrix : matrices) {
            double[] volumes = matrix.toArray();
            Arrays.setAll(peaks, cell -> Math.max(peaks[cell], volumes[cell]));
        }
        return new Traffic(matrices.get(0).nodes(), peaks);
    }

    static List<Link> allowedPairs(GroomProblem problem) {
        int size = problem.size();
        return IntStream.range(0, size * size)
                .filter(cell -> problem.allows(cell / size, cell % size))
                .mapToObj(cell -> new Link(cell / size, cell % size))
                .toList();
    }

    long saving() {
        return Math.max(0, leastForPeaks - lightpaths);
    }

    String describe() {
        return "Planning for each pair's peak takes at least " + Words.count(leastForPeaks, "lightpath")
                + (saving() > 0
                        ? ", so this design saves at least " + saving() + " ("
                                + Words.percent(saving() / (double) leastForPeaks) + ")."
                        : ", so no saving against it is proven.");
    }
}
