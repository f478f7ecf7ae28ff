/** Traffic grooming: the fewest lightpaths of one capacity that carry the traffic. */
@Export
@Version("1.0.0")
@NullMarked
package org.waveplan.model.groom;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
