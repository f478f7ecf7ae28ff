/** Routing and wavelength assignment: lightpaths on the fewest wavelengths. */
@Export
@Version("1.1.0")
@NullMarked
package org.waveplan.model.rwa;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
