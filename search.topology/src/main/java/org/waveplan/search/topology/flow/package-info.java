/** Routing with the least congestion on given links, shared by the routing evaluators and the platform's final routing. */
@NullMarked
package org.waveplan.search.topology.flow;

import org.jspecify.annotations.NullMarked;
