/** A simulation's figures in the result file, the summary and the report. */
@NullMarked
package org.waveplan.problem.dynamic.result;

import org.jspecify.annotations.NullMarked;
