/** Routes on any links: what both commands share, and the problem of links with unequal degrees. */
@NullMarked
package org.waveplan.problem.topology.routing;

import org.jspecify.annotations.NullMarked;
