/** An instance in primitive arrays, and the path searches and wavelength bookkeeping that all strategies share. */
@NullMarked
package org.waveplan.search.rwa.graph;

import org.jspecify.annotations.NullMarked;
