/** The cells of a table, and what one cell can mean: a number, a unit, a name or a heading. */
@NullMarked
package org.waveplan.io.table.grid;

import org.jspecify.annotations.NullMarked;
