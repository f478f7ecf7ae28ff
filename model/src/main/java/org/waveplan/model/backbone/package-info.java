/** Backbone design: the fewest cross-connects (OXCs) that carry the routers' lightpaths. */
@Export
@Version("1.1.0")
@NullMarked
package org.waveplan.model.backbone;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
