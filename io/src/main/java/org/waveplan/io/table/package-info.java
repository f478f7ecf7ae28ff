/** Tables as people save them: text is split into a grid, whose layout says whether it is a matrix or a list. */
@NullMarked
package org.waveplan.io.table;

import org.jspecify.annotations.NullMarked;
