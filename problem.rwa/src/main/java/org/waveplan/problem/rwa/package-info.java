/** The {@code rwa} command, and the rule that a logical topology must fit on real fibre. */
@NullMarked
package org.waveplan.problem.rwa;

import org.jspecify.annotations.NullMarked;
