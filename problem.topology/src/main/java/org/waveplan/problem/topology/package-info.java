/** The {@code topology} and {@code route} commands, and the final routing of a logical topology. */
@NullMarked
package org.waveplan.problem.topology;

import org.jspecify.annotations.NullMarked;
