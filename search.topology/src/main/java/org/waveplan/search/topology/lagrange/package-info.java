/** A Lagrangian lower bound on the congestion of every topology, with multipliers that prove it again. */
@NullMarked
package org.waveplan.search.topology.lagrange;

import org.jspecify.annotations.NullMarked;
