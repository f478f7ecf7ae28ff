/** Exact methods for the logical topology. */
@NullMarked
package org.waveplan.solver.exact;

import org.jspecify.annotations.NullMarked;
