package org.waveplan.api.format;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/** Cells under headings, whose meaning the command knows and the format does not. Rows and columns count from 0. */
@ConsumerType
public interface Rows {
    /** Returns the headings as the file spells them. */
    List<String> headings();

    /**
     * Returns the column that a command means by a name in lower case, or -1. A format may know synonyms, and should
     * overlook case and a unit, so that {@code reach} finds {@code Reach (km)}.
     */
    int column(String name);

    /** Returns the number of rows below the headings. */
    int size();

    /** Returns a cell without padding; a blank cell is empty. */
    String text(int row, int column);

    /**
     * Returns a cell's finite number, under the file's decimal mark.
     *
     * @throws org.waveplan.model.BadInputException naming the place, if the cell is blank or not a number
     */
    double number(int row, int column);

    /** Names a cell as the user's editor does, as in {@code line 4, column 2}; for column -1, the row alone. */
    String place(int row, int column);
}
