/** Threads that each run a search as straight-line code, and still repeat exactly under a step budget. */
@NullMarked
package org.waveplan.search.parallel;

import org.jspecify.annotations.NullMarked;
