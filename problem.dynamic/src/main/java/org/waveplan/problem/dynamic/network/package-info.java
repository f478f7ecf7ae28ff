/** The network under simulation: its routes, its live calls, and the policy's view of it. */
@NullMarked
package org.waveplan.problem.dynamic.network;

import org.jspecify.annotations.NullMarked;
