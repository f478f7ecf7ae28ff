/** Chooses which OXCs to link, given their number and the number of links. */
@NullMarked
package org.waveplan.solver.mplambdas.wiring;

import org.jspecify.annotations.NullMarked;
