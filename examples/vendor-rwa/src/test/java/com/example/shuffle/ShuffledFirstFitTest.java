package com.example.shuffle;

import java.util.List;
import java.util.stream.IntStream;
import org.waveplan.model.Demand;
import org.waveplan.model.rwa.Lighting;
import org.waveplan.model.rwa.RwaProblem;
import org.waveplan.testkit.Instances;
import org.waveplan.testkit.SolverContract;

class ShuffledFirstFitTest implements SolverContract<RwaProblem, Lighting> {
    @Override
    public ShuffledFirstFit solver() {
        return new ShuffledFirstFit();
    }

    @Override
    public RwaProblem problem() {
        List<Demand> demands = IntStream.range(0, 24)
                .mapToObj(each -> new Demand(each % 8, (each + 1 + each / 8) % 8))
                .toList();
        return new RwaProblem(Instances.ringWithChords(8, 2, 1), demands);
    }
}
