/** Flex-grid spectrum: modes, channels, and plans that give every demand a route and a block of slots. */
@Export
@Version("1.0.0")
@NullMarked
package org.waveplan.model.spectrum;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
