/** How a command reads files, in every installed format: see {@link org.waveplan.api.input.Inputs}. */
@Export
@Version("1.0.0")
@NullMarked
package org.waveplan.api.input;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
