package org.waveplan.console.shell;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.waveplan.api.json.JsonObject;
import org.waveplan.api.problem.Export;
import org.waveplan.api.problem.Result;
import org.waveplan.api.report.DataTable;
import org.waveplan.engine.result.ResultFiles;
import org.waveplan.model.BadInputException;
import org.waveplan.model.Problem;

/** Collects the words that {@code --part} takes. */
record Parts(List<String> names) implements Export {
    /** Returns the parts that any file may have, and those that a result among these files offers. */
    static Stream<String> of(List<Path> files, ResultFiles results) {
        Parts parts = new Parts(new ArrayList<>(List.of("links", "matrix", "demands", "nodes")));
        for (Path file : files) {
            try {
                if (Files.isRegularFile(file)) {
                    parts.add(results.read(file), results);
                }
            } catch (BadInputException noResult) {
                // Any other file has only the common parts.
            }
        }
        return parts.names().stream();
    }

    private <P extends Problem<D>, D> void add(Result<P, D> result, ResultFiles results) {
        results.kinds().of(result.problem()).export(result, this);
    }

    @Override
    public void table(String part, Supplier<DataTable> table) {
        names.add(part);
    }

    @Override
    public void document(String part, Supplier<JsonObject> document) {
        names.add(part);
    }

    @Override
    public void nodeFigure(String name, IntToDoubleFunction figure) {}

    @Override
    public void edgeFigure(String name, IntToDoubleFunction figure) {}

    @Override
    public void prefer(String part) {}
}
