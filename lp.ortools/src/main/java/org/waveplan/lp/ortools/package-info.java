/** The LP and MILP service on OR-Tools. */
@NullMarked
package org.waveplan.lp.ortools;

import org.jspecify.annotations.NullMarked;
