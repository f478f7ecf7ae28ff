/** From the user's files to the terms of a spectrum problem. */
@NullMarked
package org.waveplan.problem.spectrum.input;

import org.jspecify.annotations.NullMarked;
