package org.waveplan.api.problem;

import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.osgi.annotation.versioning.ProviderType;
import org.waveplan.api.json.JsonObject;
import org.waveplan.api.report.DataTable;

/** What a design adds to its result's contents when they are written out. Nodes and edges are numbered as there. */
@ProviderType
public interface Export {
    /** Adds a number for each node. A drawing singles out the nodes where one is above 0. */
    void nodeFigure(String name, IntToDoubleFunction figure);

    /** Adds a number for each edge. */
    void edgeFigure(String name, IntToDoubleFunction figure);

    /** Offers a table for a CSV file, under a name for {@code --part}. It is made only when asked for. */
    void table(String part, Supplier<DataTable> table);

    /** Offers a document for a JSON file, under a name for {@code --part}. It is made only when asked for. */
    void document(String part, Supplier<JsonObject> document);

    /** Names the part that a CSV file gets by default: one of the tables, {@code nodes} or {@code links}. */
    void prefer(String part);
}
