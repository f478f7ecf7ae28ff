/** Channels in the spectrum, and placing them first fit. */
@NullMarked
package org.waveplan.solver.spectrum.place;

import org.jspecify.annotations.NullMarked;
