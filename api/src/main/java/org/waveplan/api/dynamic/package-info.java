/** A policy for calls that come and go, as a plug-in: implement {@link org.waveplan.api.dynamic.Policy}. */
@Export
@Version("1.0.0")
@NullMarked
package org.waveplan.api.dynamic;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
