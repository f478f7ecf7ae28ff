/** Lightpaths in result files, summaries, reports and exports. Other problems link it in. */
@NullMarked
package org.waveplan.problem.rwa.lighting;

import org.jspecify.annotations.NullMarked;
