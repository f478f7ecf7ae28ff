/** Strategies that light each demand once and never move it. */
@NullMarked
package org.waveplan.search.rwa.greedy;

import org.jspecify.annotations.NullMarked;
