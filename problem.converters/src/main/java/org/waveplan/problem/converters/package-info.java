/** The commands that place wavelength converters and check a placement by simulation. */
@NullMarked
package org.waveplan.problem.converters;

import org.jspecify.annotations.NullMarked;
