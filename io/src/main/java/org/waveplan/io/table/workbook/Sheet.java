package org.waveplan.io.table.workbook;

import java.util.List;
import java.util.function.Supplier;
import org.waveplan.io.syntax.Words;
import org.waveplan.io.table.grid.Grid;
import org.waveplan.model.BadInputException;

/**
 * One sheet of a workbook.
 *
 * @param remarks what the user should know if this sheet is read
 */
public record Sheet(String name, boolean hidden, Grid grid, List<String> remarks) {
    /** Reads from this sheet, naming it in a refusal. */
    public <T> T reading(Supplier<T> reader) {
        try {
            return reader.get();
        } catch (BadInputException e) {
            throw new BadInputException("sheet " + Words.quote(name) + ", " + e.getMessage(), e);
        }
    }
}
