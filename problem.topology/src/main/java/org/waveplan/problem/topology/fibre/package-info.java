/** A logical topology that must be lit on a given fibre network. */
@NullMarked
package org.waveplan.problem.topology.fibre;

import org.jspecify.annotations.NullMarked;
