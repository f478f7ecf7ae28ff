/** The weighted eviction search. */
@NullMarked
package org.waveplan.solver.spectrum.evict;

import org.jspecify.annotations.NullMarked;
