/** File formats as plug-ins: implement {@link org.waveplan.api.format.Format}, and every command reads your files. */
@Export
@Version("1.1.0")
@NullMarked
package org.waveplan.api.format;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
