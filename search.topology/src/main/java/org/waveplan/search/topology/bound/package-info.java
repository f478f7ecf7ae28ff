/** Proven lower bounds on congestion: for a problem as a whole, and for one set of links. */
@NullMarked
package org.waveplan.search.topology.bound;

import org.jspecify.annotations.NullMarked;
