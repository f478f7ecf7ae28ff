/** Proven lower bounds on the number of wavelengths. */
@NullMarked
package org.waveplan.rwa.bound;

import org.jspecify.annotations.NullMarked;
