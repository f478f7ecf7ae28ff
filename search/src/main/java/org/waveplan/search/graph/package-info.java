/** Directed graphs in arrays, and the searches on them that allocate nothing. */
@NullMarked
package org.waveplan.search.graph;

import org.jspecify.annotations.NullMarked;
