/** Routing and wavelength assignment strategies. */
@NullMarked
package org.waveplan.rwa;

import org.jspecify.annotations.NullMarked;
