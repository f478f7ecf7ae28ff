/** What a command is, and how words become a call to one. Nothing here knows about Gogo. */
@NullMarked
package org.waveplan.console.command;

import org.jspecify.annotations.NullMarked;
