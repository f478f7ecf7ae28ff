package org.waveplan.console.export;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Supplier;
import org.waveplan.api.json.JsonObject;
import org.waveplan.engine.result.JsonOutput;
import org.waveplan.model.BadInputException;

/** The formats that can be written. */
public enum Target {
    CSV,
    GRAPHML,
    DOT,
    JSON;

    /** Returns the format that a file's extension asks for. */
    public static Target of(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return switch (name.substring(name.lastIndexOf('.') + 1)) {
            case "csv" -> CSV;
            case "graphml" -> GRAPHML;
            case "dot", "gv" -> DOT;
            case "json" -> JSON;
            default ->
                throw new BadInputException(
                        "--out " + file + " names no format to write; end it in .csv, .graphml, .dot or .json");
        };
    }

    /** Writes UTF-8, and notes what the format has no place for. */
    public void write(ExportData export, OutputStream out) throws IOException {
        if (this != CSV && export.chosenPart.isPresent()) {
            writeDocument(export, export.chosenPart.get(), out);
            return;
        }
        switch (this) {
            case CSV -> CsvExport.write(export, out);
            case GRAPHML -> GraphMlExport.write(export, out);
            case DOT -> DotExport.write(export, out);
            case JSON -> NodeLinkExport.write(export, out);
        }
    }

    private void writeDocument(ExportData export, String part, OutputStream out) throws IOException {
        Supplier<JsonObject> document = export.documents.get(part);
        if (document == null || this != JSON) {
            throw new BadInputException("--part " + part + " needs --out FILE." + (document == null ? "csv" : "json"));
        }
        JsonOutput.write(document.get(), out);
    }
}
