/** Unpacks a workbook into cells. */
@NullMarked
package org.waveplan.io.table.workbook;

import org.jspecify.annotations.NullMarked;
