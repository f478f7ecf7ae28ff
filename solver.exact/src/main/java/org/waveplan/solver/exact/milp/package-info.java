/** The mixed-integer model of the logical topology, solved by the platform's LP service. */
@NullMarked
package org.waveplan.solver.exact.milp;

import org.jspecify.annotations.NullMarked;
