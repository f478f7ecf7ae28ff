/** Flex-grid spectrum planning: the command, its result and its report. */
@NullMarked
package org.waveplan.problem.spectrum;

import org.jspecify.annotations.NullMarked;
