/** The formats of network planning tools and benchmarks: SNDlib, Net2Plan, GNPy and the RWA benchmark. */
@NullMarked
package org.waveplan.io.planning;

import org.jspecify.annotations.NullMarked;
