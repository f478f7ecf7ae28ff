/** The topologies of a small network as unlabelled graphs, and bounds on placing its nodes on one of them. */
@NullMarked
package org.waveplan.search.topology.shape;

import org.jspecify.annotations.NullMarked;
