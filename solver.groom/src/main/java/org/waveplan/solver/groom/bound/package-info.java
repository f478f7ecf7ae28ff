/** The search for a certificate of a high lower bound. */
@NullMarked
package org.waveplan.solver.groom.bound;

import org.jspecify.annotations.NullMarked;
