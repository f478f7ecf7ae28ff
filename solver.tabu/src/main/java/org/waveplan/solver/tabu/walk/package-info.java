/** The tabu search: its moves, its candidate list and its two memories. */
@NullMarked
package org.waveplan.solver.tabu.walk;

import org.jspecify.annotations.NullMarked;
