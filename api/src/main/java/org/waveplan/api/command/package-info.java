/** A command as a plug-in: implement {@link org.waveplan.api.command.Command} or
 * {@link org.waveplan.api.command.ProblemCommand}. */
@Export
@Version("1.0.0")
@NullMarked
package org.waveplan.api.command;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
