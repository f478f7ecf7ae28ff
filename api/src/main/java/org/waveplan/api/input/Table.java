package org.waveplan.api.input;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;
import org.waveplan.model.BadInputException;
import org.waveplan.model.Nodes;

/**
 * Rows from a file, counted from 0, with columns found by name. A column that the file lacks is blank throughout. A
 * cell that will not do is refused with a {@link BadInputException} that names the file, the line and the column.
 */
@ProviderType
public interface Table {
    /** Returns the number of rows. */
    int size();

    /** Returns every heading as the file spells it, whether the command asked for it or not. */
    List<String> headings();

    /** Says whether the file has this column. */
    boolean has(String column);

    /** Returns a cell without padding; a blank cell is empty. */
    String text(int row, String column);

    /** Returns a cell's finite number, under the file's decimal mark or {@code --decimal}. Refuses a blank cell. */
    double number(int row, String column);

    /** Returns a cell's whole number, which must be 0 or more. */
    int count(int row, String column);

    /** Returns the index of the node that a cell names. */
    int node(int row, String column, Nodes nodes);

    /** Returns the exception to throw about a cell, given the cause and the remedy. */
    BadInputException refusal(int row, String column, String message);
}
