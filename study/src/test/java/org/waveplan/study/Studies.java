package org.waveplan.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.waveplan.engine.result.ResultFiles;
import org.waveplan.testkit.TestKind;

/** Study files and run results for tests. */
final class Studies {
    static final ResultFiles RESULTS = new ResultFiles(kind -> new TestKind());

    private static final Catalogue CATALOGUE = new Catalogue(
            new TreeMap<>(Map.of(
                    "topology",
                    "solver",
                    "route",
                    "evaluator",
                    "converters",
                    "solver",
                    "rwa",
                    "rwa",
                    "backbone",
                    "solver")),
            List.of("wavelengths"));

    private Studies() {}

    static Study read(Path folder, String yaml) throws IOException {
        return StudyFile.read(Files.writeString(folder.resolve("study.yaml"), yaml), Map.of("BUDGET", "3s"), CATALOGUE);
    }

    /** Returns a result file with this objective, and a bound of 1. */
    static String result(int objective, String ended) {
        return """
            {"format": "waveplan-result", "formatVersion": 1, "problem": "least", "status": "feasible",
             "objective": %d, "lowerBound": 1, "instance": {},
             "solution": {"number": %d}, "run": {"seconds": 2, "ended": "%s"}}
            """.formatted(objective, objective, ended);
    }
}
