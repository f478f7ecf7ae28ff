/** The mixed-integer model. */
@NullMarked
package org.waveplan.solver.groom.milp;

import org.jspecify.annotations.NullMarked;
