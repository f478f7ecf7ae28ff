/** The default solver for the logical topology. */
@NullMarked
package org.waveplan.solver.anneal;

import org.jspecify.annotations.NullMarked;
