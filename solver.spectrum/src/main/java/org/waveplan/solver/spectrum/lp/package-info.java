/** The path LP: its prices prove the bound, and tell the search which fibres are scarce. */
@NullMarked
package org.waveplan.solver.spectrum.lp;

import org.jspecify.annotations.NullMarked;
