/** Boots Felix with the built-in bundles and hands the command line to the console. */
@NullMarked
package org.waveplan.launcher;

import org.jspecify.annotations.NullMarked;
