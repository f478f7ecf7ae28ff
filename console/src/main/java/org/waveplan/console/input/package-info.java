/** Gives commands what they need from files of any installed format, and converts files with {@code inspect}. */
@NullMarked
package org.waveplan.console.input;

import org.jspecify.annotations.NullMarked;
