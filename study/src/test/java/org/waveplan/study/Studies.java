package org.waveplan.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** Study files and run results for tests. */
final class Studies {
    private Studies() {}

    static Study read(Path folder, String yaml) throws IOException {
        return StudyFile.read(Files.writeString(folder.resolve("study.yaml"), yaml), Map.of("BUDGET", "3s"));
    }

    /** Returns a result file with one lightpath on the last of so many wavelengths, and a bound of 1. */
    static String result(int wavelengths, String ended) {
        return """
            {"format": "waveplan-result", "formatVersion": 1, "problem": "rwa", "status": "feasible",
             "objective": %d, "lowerBound": 1, "instance": {"nodes": ["a", "b"], "links": [[0, 1]], "demands": [[0, 1]]},
             "solution": {"lightpaths": [{"path": [0, 1], "wavelength": %d}]}, "run": {"seconds": 2, "ended": "%s"}}
            """.formatted(wavelengths, wavelengths - 1, ended);
    }
}
