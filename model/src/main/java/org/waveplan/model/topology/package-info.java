/** Logical topology design: which lightpaths give the least congestion. */
@Export
@Version("1.1.0")
@NullMarked
package org.waveplan.model.topology;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
