/** The command that runs a study and ranks its outcomes. */
@NullMarked
package org.waveplan.console.study;

import org.jspecify.annotations.NullMarked;
