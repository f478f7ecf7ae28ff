package org.waveplan.problem.spectrum.output;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.waveplan.model.spectrum.SpectrumProblem;

/** The slots of one fibre by what takes them. */
record FibreUse(int fibre, BitSet occupied, BitSet working, BitSet backup) {
    /** Returns the use of each fibre, by its index. */
    static List<FibreUse> of(SpectrumProblem problem, List<PlannedChannel> channels) {
        List<FibreUse> uses = IntStream.range(0, problem.map().fibreCount())
                .mapToObj(fibre -> new FibreUse(fibre, new BitSet(), new BitSet(), new BitSet()))
                .toList();
        problem.occupied().forEach(block -> uses.get(block.link()).occupied().set(block.first(), block.end()));
        for (PlannedChannel each : channels) {
            int first = each.channel().first();
            each.fibres()
                    .mapToObj(uses::get)
                    .forEach(use -> (each.isBackup() ? use.backup() : use.working()).set(first, first + each.width()));
        }
        return uses;
    }

    static List<FibreUse> fullestFirst(List<FibreUse> uses) {
        return uses.stream()
                .sorted(Comparator.comparingInt(use -> -use.taken()))
                .toList();
    }

    int taken() {
        return occupied.cardinality() + working.cardinality() + backup.cardinality();
    }

    /** Returns the highest slot of a channel, plus 1. */
    int top() {
        return Math.max(working.length(), backup.length());
    }
}
