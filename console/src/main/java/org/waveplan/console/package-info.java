/** The face of the platform: commands, jobs and the shell. */
@NullMarked
package org.waveplan.console;

import org.jspecify.annotations.NullMarked;
