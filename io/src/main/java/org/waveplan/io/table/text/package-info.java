/** Splits text into cells. */
@NullMarked
package org.waveplan.io.table.text;

import org.jspecify.annotations.NullMarked;
