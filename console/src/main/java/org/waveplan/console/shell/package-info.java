/** The Gogo shell, on a terminal or on piped input. */
@NullMarked
package org.waveplan.console.shell;

import org.jspecify.annotations.NullMarked;
