package org.waveplan.problem.dynamic.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.waveplan.api.input.Inputs;
import org.waveplan.api.input.Table;
import org.waveplan.model.BadInputException;
import org.waveplan.model.Nodes;
import org.waveplan.problem.dynamic.simulation.Trace;

/** Reads the table of {@code --trace}. A log is one too. */
public final class TraceTable {
    private TraceTable() {}

    /** Reads {@code arrival,holding,source,target,gbps}; on the fixed grid the last may be left out. */
    public static Trace read(Inputs inputs, Path file, Nodes nodes, boolean fixedGrid) {
        List<String> required = new ArrayList<>(List.of("arrival", "holding", "source", "target"));
        List<String> optional = new ArrayList<>(List.of("path", "first", "slots"));
        (fixedGrid ? optional : required).add("gbps");
        Table table = inputs.table(file, required, optional);
        if (table.size() == 0) {
            throw new BadInputException(file + ": it lists no call; add rows under arrival,holding,source,target,gbps");
        }
        List<Trace.Entry> calls = new ArrayList<>(table.size());
        for (int row = 0; row < table.size(); row++) {
            Trace.Entry call = new Trace.Entry(
                    table.number(row, "arrival"),
                    table.number(row, "holding"),
                    table.node(row, "source", nodes),
                    table.node(row, "target", nodes),
                    table.has("gbps") ? table.number(row, "gbps") : 1);
            if (row > 0 && call.arrival() < calls.get(row - 1).arrival()) {
                throw table.refusal(
                        row, "arrival", "the call arrives before the one above it; sort the rows by arrival");
            }
            if (call.holding() < 0) {
                throw table.refusal(row, "holding", "give a time of 0 or more");
            }
            if (call.source() == call.target()) {
                throw table.refusal(row, "target", "the call ends where it begins; remove it");
            }
            if (call.gbps() <= 0) {
                throw table.refusal(row, "gbps", "give a rate above 0");
            }
            calls.add(call);
        }
        return new Trace(calls);
    }
}
