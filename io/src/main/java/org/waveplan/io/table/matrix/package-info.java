/** Tables with one pair of nodes a cell: traffic, links and distances, and series of flattened matrices. */
@NullMarked
package org.waveplan.io.table.matrix;

import org.jspecify.annotations.NullMarked;
