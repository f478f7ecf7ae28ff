/** Simulated annealing over the links of a logical topology, within a retuning limit if there is one. */
@NullMarked
package org.waveplan.search.topology.rewire;

import org.jspecify.annotations.NullMarked;
