package org.waveplan.search.spectrum;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.waveplan.api.input.Inputs;
import org.waveplan.api.input.Table;
import org.waveplan.model.BadInputException;
import org.waveplan.model.spectrum.Mode;
import org.waveplan.model.spectrum.Modes;

/** Reads the table of {@code --modes}. */
public final class ModeTable {
    private ModeTable() {}

    /** Reads the columns {@code name,gbps,slots,reach}, and GNPy's {@code trx_type} and {@code trx_mode} if it has them. */
    public static Modes read(Inputs inputs, Path file, int guard) {
        Table table = inputs.table(file, List.of("name", "gbps", "slots", "reach"), List.of("trx_type", "trx_mode"));
        if (table.size() == 0) {
            throw new BadInputException(file + ": it lists no mode; add a row such as 100G,100,3,4000");
        }
        List<Mode> modes = new ArrayList<>();
        Set<String> names = new HashSet<>();
        for (int row = 0; row < table.size(); row++) {
            String name = table.text(row, "name");
            if (name.isEmpty() || !names.add(name)) {
                throw table.refusal(row, "name", "each mode needs a name of its own");
            }
            double gbps = table.number(row, "gbps");
            if (gbps <= 0) {
                throw table.refusal(row, "gbps", "give a rate above 0");
            }
            int slots = table.count(row, "slots");
            if (slots == 0) {
                throw table.refusal(row, "slots", "give a width of 1 slot or more");
            }
            double reach = table.text(row, "reach").isEmpty() ? Mode.UNLIMITED : table.number(row, "reach");
            if (reach <= 0) {
                throw table.refusal(row, "reach", "give km above 0, or leave it blank for no limit");
            }
            modes.add(new Mode(name, gbps, slots, reach, table.text(row, "trx_type"), table.text(row, "trx_mode")));
        }
        return new Modes(modes, guard);
    }
}
