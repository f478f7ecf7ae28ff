/** The local search behind {@code auto}, in which lightpaths evict one another until all of them fit. */
@NullMarked
package org.waveplan.rwa.evict;

import org.jspecify.annotations.NullMarked;
