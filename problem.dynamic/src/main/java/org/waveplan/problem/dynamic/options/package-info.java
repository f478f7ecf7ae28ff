/** Turns the options and files of the command into the model. */
@NullMarked
package org.waveplan.problem.dynamic.options;

import org.jspecify.annotations.NullMarked;
