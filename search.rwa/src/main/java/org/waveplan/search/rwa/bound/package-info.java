/** Proven lower bounds on the number of wavelengths. */
@NullMarked
package org.waveplan.search.rwa.bound;

import org.jspecify.annotations.NullMarked;
