/** JSON as plain data, for the layout of a result and for what a command prints. */
@Export
@Version("1.0.0")
@NullMarked
package org.waveplan.api.json;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
