/** Branch and bound over logical topologies, and the routing that certifies a design's congestion. */
@NullMarked
package org.waveplan.search.topology.proof;

import org.jspecify.annotations.NullMarked;
